const datePattern = /^([0-9]{4})-([0-9]{2})-([0-9]{2})$/;
const timePattern = /^([01][0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.([0-9]{1,7}))?)?$/;
const momentPattern = /^([0-9-]{10})(?:T([0-9:.]+)(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?)?$/;

// spell turns ISO 8601 into the one form that .NET writes. The server reads looser forms too, all of which look like shape.
function temporal(spell, shape, zero, expected) {
  return {
    write: (value) => (typeof value === "string" ? spell(value) : undefined),
    read: spell,
    accepts: (text) => (spell(text) === undefined ? shape.test(text) && undefined : true),
    zero,
    expected,
  };
}

function orDate(type) {
  const isDate = (value) => value instanceof Date && !Number.isNaN(value.getTime());
  return { ...type, write: (value) => type.write(isDate(value) ? value.toISOString() : value) };
}

function spellDate(text) {
  const day = datePattern.test(text) && !text.startsWith("0000") ? new Date(text) : new Date(NaN);
  return !Number.isNaN(day.getTime()) && day.toISOString().startsWith(text) ? text : undefined;
}

function spellTime(text) {
  const match = timePattern.exec(text);
  if (!match) {
    return undefined;
  }
  const [, hours, minutes, seconds = "00", fraction = ""] = match;
  const decimals = fraction.replace(/0+$/, "");
  return `${hours}:${minutes}:${seconds}${decimals && `.${decimals}`}`;
}

// spellZone gives the text for "Z", an offset or "", or undefined if the type cannot keep it.
function spellMoment(text, spellZone) {
  const [, date = "", time = "00:00", zone = ""] = momentPattern.exec(text) ?? [];
  const pieces = [spellDate(date), "T", spellTime(time), spellZone(zone)];
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

// A DateTime would be moved from an offset to the server's own zone.
const spellDateTime = (text) => spellMoment(text, (zone) => (zone.length <= 1 ? zone : undefined));
const spellInstant = (text) => spellMoment(text, (zone) => (zone === "Z" || zone === "-00:00" ? "+00:00" : zone || undefined));

function spellDuration(text) {
  const [, sign, days = "0", time = ""] = /^(-?)(?:([0-9]{1,8})\.)?([0-9]{2}:.*)$/.exec(text) ?? [];
  const match = timePattern.exec(time);
  if (!match) {
    return undefined;
  }
  const [, hours, minutes, seconds = "00", fraction = ""] = match;
  const decimals = fraction.padEnd(7, "0");
  const ticks = BigInt(((days * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds)) * 10_000_000n + BigInt(decimals);
  if (ticks > 2n ** 63n - (sign ? 0n : 1n)) {
    return undefined;
  }
  const start = (ticks > 0n ? sign : "") + (Number(days) > 0 ? `${Number(days)}.` : "");
  return `${start}${hours}:${minutes}:${seconds}${Number(decimals) > 0 ? `.${decimals}` : ""}`;
}
