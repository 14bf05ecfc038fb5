const halfPair = /\p{Surrogate}/u;

const escapeMark = (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
const escapeValue = (text) => encodeURIComponent(text).replace(/[!'()*]/g, escapeMark);
const escapeLiteral = (text) => text.replace(/[^!$&()*+,;=:@]+/gu, escapeValue);
const keepSlashes = (text) => text.replaceAll("/", "%2F");

function segmentFault(text) {
  if (text === "" || text === "." || text === "..") {
    return `gives the path segment '${text}', which clients and servers remove`;
  }
  return text.includes("\0") || halfPair.test(text) ? "holds a NUL character or half of a surrogate pair" : null;
}

// One parameter of a route, with its argument.
class Slot {
  constructor(part, parameter, given) {
    Object.assign(this, { isOptional: part.isOptional, isCatchAll: part.isCatchAll, parameter, given });
    this.constraints = part.constraints ?? [];
    this.routeDefault = canonical(parameter, part.default);
    this.value = given ?? this.routeDefault;
  }

  // Whether the action gets this argument when the URL ends before it.
  get canOmit() {
    const { parameter, given } = this;
    const fallback = defaultOf(parameter);
    if (this.routeDefault !== null) {
      return given === null ? fallback === null && Boolean(parameter.isNullable) : given === this.routeDefault;
    }
    if (this.isCatchAll) {
      const absent = parameter.isList || parameter.isOptional ? fallback : "";
      return given === absent && !this.constraints.some((constraint) => meets(constraint, null) === false);
    }
    return Boolean(this.isOptional) && given === fallback;
  }

  // The segments that it fills, before percent-encoding. An integer is padded to the length that a constraint asks for.
  get texts() {
    if (Array.isArray(this.value)) {
      return this.value;
    }
    const lengths = this.constraints.map(parseConstraint).filter(({ name }) => name === "length").map(({ values }) => Number(values[0]));
    const width = this.parameter.type.isInteger ? Math.max(0, ...lengths) : 0;
    const sign = this.value.startsWith("-") ? "-" : "";
    const text = sign + this.value.slice(sign.length).padStart(width - sign.length, "0");
    return this.isCatchAll ? text.split("/") : [text];
  }

  // The value as routing sees it, where a slash within a segment is still encoded.
  get routed() {
    return this.texts.map(keepSlashes).join("/");
  }

  // A constraint that only the server can test is left to it, unless the answer decides between routes.
  fault(isWholeSegment, hasOtherRoutes) {
    if (this.value === null) {
      return "is null, but what follows it in the path is given";
    }
    const texts = this.texts;
    const endsInSlash = !Array.isArray(this.value) && texts.length > 1 && texts.at(-1) === "";
    const checked = (endsInSlash ? texts.slice(0, -1) : texts).filter((text) => isWholeSegment || (text !== "." && text !== ".."));
    const fault = checked.map(segmentFault).find(Boolean);
    if (fault) {
      return fault;
    }
    for (const constraint of this.constraints) {
      const answer = all([meets(constraint, this.routed), meets(constraint, texts.join("/"))]);
      if (answer === false) {
        return `breaks the constraint '${constraint}'`;
      }
      if (answer === undefined && hasOtherRoutes) {
        refuse(this.parameter, `must meet '${constraint}' or take another route, and only the server can tell which`);
      }
    }
    return null;
  }
}

const isSlot = (part) => part instanceof Slot;
const routedText = (parts) => written(parts).map((part) => (isSlot(part) ? part.routed : part)).join("");

// The parts to write of a segment: {name}.{ext?} loses its dot with its extension.
function written(parts) {
  const last = parts.at(-1);
  const dropsLast = parts.length > 1 && last.isOptional && last.canOmit && (parts.length > 2 || last.given === null);
  return dropsLast ? parts.slice(0, Math.max(parts.length - 2, 1)) : parts;
}

// A value may hold the literal that separates it from its neighbour.
function splitFault(parts) {
  const text = routedText(parts);
  const read = segmentFault(text) ? null : split(parts, text);
  const sent = (part) => (written(parts).includes(part) ? part.routed : null);
  const misread = parts.filter((part, i) => isSlot(part) && (read === null || (read[i] ?? null) !== sent(part)));
  const holdsLiteral = (slot) => parts.some((part) => !isSlot(part) && foldCase(sent(slot) ?? "").includes(foldCase(part)));
  const blamed = misread.filter(holdsLiteral).at(-1) ?? misread[0];
  return blamed && new LinkError(blamed.parameter.name, `gives the segment '${text}', which routing would split differently`);
}
