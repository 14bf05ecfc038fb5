// An argument becomes a text, the texts of a list, the query pairs of a model, or null.

/** An argument that no link can carry to its action. */
export class LinkError extends Error {
  constructor(parameter, cause) {
    super(`The argument '${parameter}' ${cause}.`);
    this.name = "LinkError";
    this.parameter = parameter;
  }
}

const maxModelPath = 2000;
const spaceAtEdge = /^[^\S\ufeff]|[^\S\ufeff]$|^\u0085|\u0085$|^$/;

function refuse(parameter, cause) {
  throw new LinkError(parameter.name, cause);
}

function canonical(parameter, text) {
  return typeof text === "string" ? parameter.type.read(text) ?? text : null;
}

// What the action gets when a request leaves the parameter out.
function defaultOf(parameter) {
  if (parameter.default !== undefined) {
    return parameter.type.read(parameter.default) ?? null;
  }
  return parameter.defaultIsZero ? parameter.type.zero ?? null : null;
}

const isGiven = (parameter, value) => value !== null && value !== defaultOf(parameter);

function readArguments(parameters, given) {
  const last = parameters.length - 1;
  const values = parameters[last]?.isRest ? [...parameters.slice(0, last).map((_, i) => given[i]), given.slice(last)] : given;
  if (values.length > parameters.length) {
    throw new LinkError(`#${parameters.length + 1}`, "is one too many");
  }
  return parameters.map((parameter, i) => readArgument(parameter, values[i]));
}

function readArgument(parameter, value) {
  if (value === undefined) {
    return parameter.isOptional ? defaultOf(parameter) : refuse(parameter, "is missing");
  }
  if (value === null) {
    return parameter.inQuery && !parameter.isOptional ? refuse(parameter, "is null, and the action requires it") : null;
  }
  if (parameter.shape) {
    return pairsOf(parameter, parameter.shape, value, parameter.prefix ?? "", parameter.mayVanish);
  }
  if (!parameter.isList) {
    return textOf(parameter, parameter.type, value);
  }
  const items = itemsOf(parameter, value).map((item) => textOf(parameter, parameter.type, item));
  return items.length > 0 ? items : null;
}

function itemsOf(parameter, list) {
  return Array.isArray(list) ? Array.from(list) : refuse(parameter, "must be an array");
}

function textOf(parameter, type, value) {
  const text = type.write(value) ?? refuse(parameter, `must be ${type.expected}`);
  if (parameter.inQuery && !type.keepsBlank && spaceAtEdge.test(text)) {
    refuse(parameter, "is blank or has spaces around it, which only a string keeps in a query");
  }
  return text;
}

// A shape is a type, { item }, { key, value }, { model } or, if a script cannot write it, { }.
function pairsOf(parameter, shape, value, path, mayVanish) {
  if (value === null || value === undefined || path.length > maxModelPath) {
    refuse(parameter, `holds null or itself at '${path.slice(0, 50)}'`);
  }
  if (shape.write) {
    return [[path, textOf(parameter, shape, value)]];
  }
  if (shape.item) {
    return itemsOf(parameter, value).flatMap((item, i) => pairsOf(parameter, shape.item, item, shape.item.write ? path : `${path}[${i}]`));
  }
  if (typeof value !== "object" || !(shape.model || shape.key)) {
    refuse(parameter, `cannot be written at '${path}'`);
  }
  return shape.model ? pairsOfModel(parameter, models[shape.model], value, path, mayVanish) : pairsOfMap(parameter, shape, value, path);
}

function pairsOfMap(parameter, shape, map, path) {
  return Object.entries(map).flatMap(([name, entry]) => {
    const key = shape.key.read(name);
    if (!key || key.includes("]")) {
      refuse(parameter, `has the key '${name}', which a query cannot carry`);
    }
    return pairsOf(parameter, shape.value, entry, `${path}[${key}]`);
  });
}

// Whether the action gets this value if the member is not sent.
function isDefault(member, value) {
  const { shape } = member;
  if (value === undefined || value === null) {
    return value === undefined || Boolean(member.defaultIsNull);
  }
  if (shape.write) {
    return shape.write(value) === defaultOf({ ...member, type: shape });
  }
  const isNew = shape.model ? models[shape.model].every((inner) => isDefault(inner, value[inner.name])) : Object.keys(value).length === 0;
  return isNew && Boolean(member.defaultIsNew);
}

function pairsOfMember(parameter, { key, shape, hasDefault }, value, path) {
  const ownPath = path ? `${path}.${key}` : key;
  const pairs = value === null ? [] : pairsOf(parameter, shape, value, ownPath);

  // An empty field keeps a null or an empty list from being read as the member's default.
  const isMarked = pairs.length === 0 && hasDefault && !(shape.item && value === null) && !(shape.item ?? shape).keepsBlank;
  return isMarked ? [[ownPath, ""]] : pairs;
}

function pairsOfModel(parameter, members, model, path, mayVanish) {
  const stranger = Object.keys(model).find((name) => !members.some((member) => member.name === name));
  if (stranger !== undefined) {
    refuse(parameter, `has no member '${stranger}'`);
  }
  const written = members.filter((member) => model[member.name] !== undefined).map((member) => ({
    pairs: pairsOfMember(parameter, member, model[member.name], path),
    isDefault: isDefault(member, model[member.name]),
  }));
  const needed = written.filter((each) => !each.isDefault).flatMap((each) => each.pairs);

  // With nothing written, an optional model would come back as null, and a row would be lost.
  return mayVanish || needed.some(([, text]) => text !== "") ? needed : written.flatMap((each) => each.pairs);
}
