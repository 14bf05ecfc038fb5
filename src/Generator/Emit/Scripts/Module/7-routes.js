// One route, with a helper's arguments.
class Candidate {
  constructor(route, parameters, values) {
    const fill = (part) => (typeof part === "string" ? part : new Slot(part, parameters[part.parameter], values[part.parameter]));
    Object.assign(this, { route, parameters, values });
    this.segments = route.segments.map((segment) => [segment].flat().map(fill));
    this.slots = this.segments.flat().filter(isSlot);
  }

  // Why the route has no place for some arguments.
  get misfits() {
    return this.parameters.flatMap((parameter, i) => {
      const cause = parameter.inQuery ? null : this.misfit(parameter, this.values[i], this.route.fixed?.[i]);
      return cause ? [new LinkError(parameter.name, cause)] : [];
    });
  }

  // The best route fixes the arguments given. The next has a place for exactly those, and the last needs a default written out.
  get rank() {
    if (this.route.fixed) {
      return 0;
    }
    return this.slots.some((slot) => !isGiven(slot.parameter, slot.given) && !slot.canOmit) ? 2 : 1;
  }

  misfit(parameter, value, fixed) {
    if (fixed !== undefined) {
      return value === canonical(parameter, fixed) ? null : "is not the value that its route fixes";
    }
    const slot = this.slots.find((candidate) => candidate.parameter === parameter);
    if (slot) {
      return value === null && !slot.canOmit ? "is null or empty, and its route needs a value" : null;
    }
    return value === defaultOf(parameter) ? null : "has no place in a route that takes the other arguments";
  }

  // Each number of segments that could be written, the fewest first. Spelling a default out may avoid a rival.
  get lengths() {
    const canOmit = (parts) => parts.length === 1 && parts[0].canOmit;
    const lengths = [this.segments.length];
    while (lengths[0] > 0 && canOmit(this.segments[lengths[0] - 1])) {
      lengths.unshift(lengths[0] - 1);
    }
    return lengths;
  }

  // A slash after a catch-all would become part of its value.
  endsInSlash(length) {
    const last = this.segments[length - 1]?.[0];
    const takesSlash = !last?.isCatchAll || (last.parameter.isList && last.constraints.length === 0);
    return length === 0 || (length <= this.route.slashUpTo && Boolean(takesSlash));
  }

  fault(length, hasOtherRoutes) {
    for (const parts of this.segments.slice(0, length)) {
      for (const slot of written(parts).filter(isSlot)) {
        const cause = slot.fault(parts.length === 1, hasOtherRoutes);
        if (cause) {
          return new LinkError(slot.parameter.name, cause);
        }
      }
      const misread = parts.length > 1 && splitFault(parts);
      if (misread) {
        return misread;
      }
    }
    return this.rivalFault(length);
  }

  rivalFault(length) {
    const routed = this.segments.slice(0, length).map(routedText).join("/");
    const path = routed.split("/").filter(Boolean);
    const answers = (this.route.rivals ?? []).map((rival) => rivalTakes(rival, path, this.endsInSlash(length) || routed.endsWith("/")));
    const blamed = this.route.rivals?.[answers.findIndex((answer) => answer !== false)];
    if (!blamed) {
      return null;
    }
    const { parameter } = this.segments.slice(blamed.parting).flat().find(isSlot) ?? this.slots[0];
    if (!answers.includes(true)) {
      refuse(parameter, `gives the path '/${routed}', and only the server can tell whether another action would take it`);
    }
    return new LinkError(parameter.name, `gives the path '/${routed}', which another action would take`);
  }

  path(length) {
    const spell = (part) => (isSlot(part) ? part.texts.map(escapeValue).join("/") : escapeLiteral(part));
    const segments = this.segments.slice(0, length).map((parts) => `/${written(parts).map(spell).join("")}`);
    return segments.join("") + (this.endsInSlash(length) ? "/" : "");
  }
}
