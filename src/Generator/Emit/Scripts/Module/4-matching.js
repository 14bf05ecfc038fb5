// Whether routing would take a text. Each answer is true, false, or undefined if only the server can tell.

function all(answers) {
  if (answers.includes(false)) {
    return false;
  }
  return answers.includes(undefined) ? undefined : true;
}

const isLong = (text) => types.long.accepts(text.trim());
const isFile = (text) => /\.[^./][^/]*$/.test(text);
const mayBeNumber = (text) => /^[-+0-9.,e\s]*[0-9][-+0-9.,e\s]*$|nan|infinity/i.test(text) && undefined;
const isNumber = (text) => /^-?[0-9]{1,28}(\.[0-9]+)?$/.test(text) || mayBeNumber(text);

const constraints = new Map(Object.entries({
  int: (text) => types.int.accepts(text.trim()),
  long: isLong,
  bool: types.bool.accepts,
  guid: types.guid.accepts,
  decimal: isNumber,
  double: isNumber,
  float: isNumber,
  datetime: (text) => types.datetime.accepts(text) || (/[0-9]/.test(text) && undefined),
  length: (text, [min, max = min]) => text.length >= Number(min) && text.length <= Number(max),
  minlength: (text, [min]) => text.length >= Number(min),
  maxlength: (text, [max]) => text.length <= Number(max),
  min: (text, [min]) => isLong(text) && BigInt(text) >= BigInt(min),
  max: (text, [max]) => isLong(text) && BigInt(text) <= BigInt(max),
  range: (text, [min, max]) => isLong(text) && BigInt(text) >= BigInt(min) && BigInt(text) <= BigInt(max),
  required: (text) => text !== "",
  file: isFile,
  nonfile: (text) => !isFile(text),
  alpha: (text) => /^[a-zA-Z]*$/.test(text),
  slug: (text) => /^[-_\p{L}\p{M}\p{Nd}\u200c\u200d]*$/u.test(text),
  regex: (text, pieces) => matchesRegex(pieces.join(","), text),
}));

// The two dialects agree on printable ASCII, unless the pattern uses what only .NET has.
function matchesRegex(pattern, text) {
  if (/[^ -~]/.test(text) || /\\[pPAZzGake]|\(\?[^:=!]|-\[|\[\^?\]/.test(pattern)) {
    return undefined;
  }
  try {
    return new RegExp(pattern, "i").test(text);
  } catch {
    return undefined;
  }
}

function parseConstraint(constraint) {
  const [, name, argument = ""] = /^([^(]*)(?:\(([^]*)\))?$/.exec(constraint) ?? [constraint, constraint];
  return { name: name.toLowerCase(), values: argument.split(",") };
}

// Null is the absence of a catch-all.
function meets(constraint, text) {
  const { name, values } = parseConstraint(constraint);
  if (!constraints.has(name)) {
    return undefined;
  }
  return text === null ? name === "nonfile" : constraints.get(name)(text, values);
}

// Splits text among the parts of a segment such as {name}.{ext}, from the right as routing does. Null if it does not fit.
function split(parts, text) {
  const values = splitAmong(parts, text);
  if (values !== null || !parts.at(-1).isOptional || parts.length < 3 || foldCase(text).endsWith(foldCase(parts.at(-2)))) {
    return values;
  }
  return splitAmong(parts.slice(0, -2), text);
}

function splitAmong(parts, text) {
  const values = parts.map(() => null);
  const folded = foldCase(text);
  let end = text.length;
  for (let i = parts.length - 1; i >= 0; i--) {
    if (typeof parts[i] === "string") {
      const isLast = i === parts.length - 1;
      const start = folded.slice(0, isLast ? end : Math.max(end - 1, 0)).lastIndexOf(foldCase(parts[i]));
      const after = start + parts[i].length;
      if (start < 0 || (isLast && after !== end)) {
        return null;
      }
      values[i + 1] = isLast ? null : text.slice(after, end);
      end = start;
    }
  }
  if (typeof parts[0] === "string") {
    return end === 0 ? values : null;
  }
  values[0] = text.slice(0, end);
  return end > 0 ? values : null;
}

// FNV-1a. It stands for a literal of a controller that the project has left out of this file.
function hashOf(text) {
  const units = foldCase(text).split("");
  return units.reduce((hash, unit) => Math.imul(hash ^ unit.charCodeAt(0), 16777619), 2166136261) >>> 0;
}

function partTakes(part, text) {
  const items = part.isList ? text?.split("/").filter(Boolean) : [text];
  const typed = text === null || !part.type ? [] : items.map(part.type.accepts);
  return all([...typed, ...(part.constraints ?? []).map((constraint) => meets(constraint, text))]);
}

function segmentTakes(segment, text) {
  if (typeof segment === "string") {
    return foldCase(segment) === foldCase(text);
  }
  if (typeof segment === "number") {
    return segment === hashOf(text);
  }
  if (segment.length === 1) {
    return partTakes(segment[0], text);
  }
  const values = split(segment, text);
  return values !== null && all(segment.map((part, i) => typeof part === "string" || !values[i] || partTakes(part, values[i])));
}

// A rival is a route that wins over another for some of that one's URLs.
function rivalTakes({ least, segments }, path, endsInSlash) {
  const catchAll = segments.at(-1)?.[0]?.isCatchAll ? segments.at(-1)[0] : null;
  if (path.length < least || (path.length > segments.length && !catchAll)) {
    return false;
  }
  const fixed = catchAll ? segments.slice(0, -1) : segments;
  const answers = fixed.slice(0, path.length).map((segment, i) => segmentTakes(segment, path[i]));
  if (catchAll && path.length > fixed.length) {
    answers.push(partTakes(catchAll, path.slice(fixed.length).join("/") + (endsInSlash ? "/" : "")));
  } else if (catchAll && catchAll.default === undefined) {
    answers.push(partTakes(catchAll, null));
  }
  return all(answers);
}
