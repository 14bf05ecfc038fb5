// Kestrel refuses a request line over 8,192 bytes, of which the method and the protocol take some.
const maxLength = 8170;

let pathBase = "";

/** Sets what every link starts with: the app's path base, or its whole URL for a script on another site. */
export function setPathBase(base) {
  const isAbsolute = /^https?:\/\//i.test(base);
  const trimmed = base.replace(/^[/\\\s]+|\/+$/g, "");
  pathBase = isAbsolute || trimmed === "" ? trimmed : `/${trimmed}`;
}

// A URL spells a name beyond ASCII in Punycode.
const asciiHost = (name) => new URL(`http://${name}`).hostname;

function takesHost({ name, port }, url) {
  const isBelow = name.startsWith("*.") && url.hostname.endsWith(`.${asciiHost(name.slice(2))}`);
  const takesName = name.includes("*") ? name === "*" || isBelow : url.hostname === asciiHost(name);
  return takesName && (!port || port === (url.port || (url.protocol === "https:" ? "443" : "80")));
}

// What comes before the path: the path base, after another host if the action does not take this one.
function startOf(patterns) {
  const origin = pathBase.match(/^https?:\/\/[^/]+/i)?.[0];
  const here = origin ?? globalThis.location?.origin;
  if (!patterns || !/^https?:/i.test(here)) {
    return pathBase;
  }
  const url = new URL(here);
  const hosts = patterns.map((pattern) => pattern.split(":")).map(([name, port]) => ({ name, port: port === "*" ? undefined : port }));
  const named = hosts.find(({ name }) => !name.includes("*"));
  if (!named || hosts.some((host) => takesHost(host, url))) {
    return pathBase;
  }
  const port = named.port ?? url.port;
  return `${url.protocol}//${asciiHost(named.name)}${port && `:${port}`}${pathBase.slice(origin?.length)}`;
}

function pathOf(routes, parameters, values) {
  const candidates = routes.map((route) => new Candidate(route, parameters, values));
  const fitting = candidates.filter((candidate) => candidate.misfits.length === 0).sort((a, b) => a.rank - b.rank);
  const faults = [];
  for (const candidate of fitting) {
    for (const length of candidate.lengths) {
      const fault = candidate.fault(length, fitting.length > 1);
      if (!fault) {
        return candidate.path(length);
      }
      faults.push(fault);
    }
  }

  // The route that comes closest names the argument at fault.
  throw faults[0] ?? candidates.map((candidate) => candidate.misfits).sort((a, b) => a.length - b.length)[0][0];
}

function queryOf(parameters, values) {
  const fields = parameters.flatMap((parameter, i) => {
    if (!parameter.inQuery || !isGiven(parameter, values[i])) {
      return [];
    }
    const pairs = parameter.shape ? values[i] : [values[i]].flat().map((text) => [parameter.key, text]);
    if (pairs.flat().some((text) => halfPair.test(text))) {
      refuse(parameter, "holds half of a surrogate pair, which has no UTF-8 form");
    }
    return pairs.map((pair) => pair.map(escapeValue).join("="));
  });
  return fields.length > 0 ? `?${fields.join("&")}` : "";
}

// The first overload that takes the arguments, with them as text.
function resolve(overloads, given) {
  const faults = [];
  for (const overload of overloads) {
    try {
      return { ...overload, values: readArguments(overload.parameters, given) };
    } catch (fault) {
      faults.push(fault);
    }
  }
  throw faults[overloads.findIndex(({ parameters }) => parameters.length >= given.length)] ?? faults.at(-1);
}

function helper(methods, ...overloads) {
  const link = (...given) => {
    const { hosts, parameters, routes, values } = resolve(overloads, given);
    const url = startOf(hosts) + pathOf(routes, parameters, values) + queryOf(parameters, values);
    if (url.length > maxLength && values.length > 0) {
      const lengths = values.map((value) => String(value).length);
      refuse(parameters[lengths.indexOf(Math.max(...lengths))], `makes the URL longer than the ${maxLength} characters that servers take`);
    }
    return url;
  };
  return Object.assign(link, { methods: Object.freeze(methods) });
}
