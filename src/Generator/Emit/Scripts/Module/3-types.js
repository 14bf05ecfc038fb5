const guidPattern = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const startsWithDate = /^[0-9]{4}-[0-9]{2}-[0-9]{2}/;
const hasClock = /^[-0-9.\s]+:[0-9:.\s]+$/;

const asText = (value) => (typeof value === "string" ? value : undefined);
const asGuid = (value) => (typeof value === "string" && guidPattern.test(value) ? value.toLowerCase() : undefined);

// Routing ignores letter case one character at a time.
const foldCase = (text) => text.replace(/[^]/g, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter));

const types = {
  string: { write: asText, read: asText, accepts: () => true, expected: "a string", keepsBlank: true },
  uri: { write: (value) => (value instanceof URL ? value.href : asText(value)), read: asText, accepts: () => true, expected: "a URL" },
  parsable: { write: asText, read: asText, accepts: () => undefined, expected: "the text of its type, as a string" },
  char: {
    write: (value) => (asText(value)?.length === 1 ? value : undefined),
    read: asText,
    accepts: (text) => text.length === 1 || /^%2f$/i.test(text),
    zero: "\0",
    expected: "a string of one character",
  },
  bool: {
    write: (value) => (typeof value === "boolean" ? String(value) : undefined),
    read: (text) => text.toLowerCase(),
    accepts: (text) => /^(true|false)$/i.test(text),
    zero: "false",
    expected: "true or false",
  },
  guid: {
    write: asGuid,
    read: asGuid,
    accepts: (text) => guidPattern.test(text) || (/^[-0-9a-fx{}(),+\s]{32,}$/i.test(text) && undefined),
    zero: "00000000-0000-0000-0000-000000000000",
    expected: "a GUID such as 0f8fad5b-d9cb-469f-a165-70867728950e",
  },
  sbyte: signed(8n),
  short: signed(16n),
  int: signed(32n),
  long: signed(64n),
  nint: signed(64n),
  int128: signed(128n),
  byte: unsigned(8n),
  ushort: unsigned(16n),
  uint: unsigned(32n),
  ulong: unsigned(64n),
  nuint: unsigned(64n),
  uint128: unsigned(128n),
  biginteger: integer(1n - 10n ** 999n, 10n ** 1000n - 1n),
  half: floating(roundToHalf, 5),
  float: floating(Math.fround, 9),
  double: floating(Number, 17),
  decimal,
  date: temporal(spellDate, startsWithDate, "0001-01-01", "a date such as 2026-12-19"),
  time: temporal(spellTime, hasClock, "00:00:00", "a time such as 14:30"),
  timespan: temporal(spellDuration, hasClock, "00:00:00", "a duration such as 14:30 or 2.14:30:00"),
  datetime: orDate(temporal(spellDateTime, startsWithDate, "0001-01-01T00:00:00", "a Date, or a string such as 2026-12-19T14:30")),
  datetimeoffset: orDate(temporal(spellInstant, startsWithDate, "0001-01-01T00:00:00+00:00", "a Date, or a string with an offset")),
};

// An enum's members are pairs of a name and a value, the lowest value first.
function choice(members) {
  const names = members.map(([name]) => name);
  return {
    write: (value) => names.find((name) => name === value),
    read: (text) => names.find((name) => name === text) ?? names.find((name) => foldCase(name) === foldCase(text)),
    zero: members.find(([, bits]) => bits === 0n)?.[0],
    expected: `one of ${names.join(", ")}`,
  };
}

function flags(members) {
  const single = choice(members);
  const write = (value) => {
    const chosen = [value].flat().map((name) => members.find((member) => member[0] === name));
    if (chosen.includes(undefined)) {
      return undefined;
    }

    // .NET names the largest members that fit.
    let rest = chosen.reduce((all, [, bits]) => all | bits, 0n);
    const names = [];
    for (const [name, bits] of [...members].reverse()) {
      if (bits !== 0n && (rest & bits) === bits) {
        names.unshift(name);
        rest -= bits;
      }
    }
    return rest === 0n ? names.join(",") || single.zero : undefined;
  };
  const read = (text) => write(text.split(",").map((name) => single.read(name.trim())));
  return { write, read, zero: single.zero, expected: `${single.expected}, or an array of them` };
}

// The enum of another route. Only its names count, since its other spellings give way to every route.
function words(names, isFlags) {
  const plain = (word) => foldCase(isFlags ? word.trim() : word);
  const known = names.map(plain);
  return { accepts: (text) => (isFlags ? text.split(",") : [text]).every((word) => known.includes(plain(word))) };
}
