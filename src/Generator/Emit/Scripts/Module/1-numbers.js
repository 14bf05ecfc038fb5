// A type has these members:
//   write(value)    the text that .NET writes for an argument, or undefined if the argument is not of the type
//   read(text)      the same for a default or a fixed value, which is given as text
//   accepts(text)   whether a route takes the text: true, false, or undefined if only the server can tell
//   zero            the text of C#'s default value
//   expected        completes "it must be ..."

const wholeNumber = /^[+-]?[0-9]+$/;
const anyNumber = /^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?$/i;

function integer(min, max) {
  const holds = (number) => number >= min && number <= max;
  return {
    write: (value) => ((typeof value === "bigint" || Number.isSafeInteger(value)) && holds(value) ? String(value) : undefined),
    read: (text) => (wholeNumber.test(text) ? String(BigInt(text)) : undefined),
    accepts: (text) => wholeNumber.test(text) && holds(BigInt(text)),
    zero: "0",
    expected: "a whole number in the range of its type, and a bigint if it is beyond 2^53",
    isInteger: true,
  };
}

const signed = (bits) => integer(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits) => integer(0n, 2n ** bits - 1n);

// round gives the nearest number that the type has. .NET turns to an exponent beyond plainDigits digits before the point.
function floating(round, plainDigits) {
  const write = (value) => {
    const number = typeof value === "number" ? round(value) : NaN;
    return Number.isFinite(number) ? spellFloating(number, round, plainDigits) : undefined;
  };
  return {
    write,
    read: (text) => write(Number(text)),
    accepts: (text) => anyNumber.test(text) && Number.isFinite(round(Number(text))),
    zero: "0",
    expected: "a finite number",
  };
}

function spellFloating(number, round, plainDigits) {
  const sign = number < 0 || Object.is(number, -0) ? "-" : "";
  const [mantissa, power] = shortest(Math.abs(number), round).split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  if (exponent < -4 || exponent >= plainDigits) {
    return `${sign}${mantissa}E${power[0]}${power.slice(1).padStart(2, "0")}`;
  }
  if (exponent < 0) {
    return `${sign}0.${"0".repeat(-exponent - 1)}${digits}`;
  }
  const decimals = digits.slice(exponent + 1);
  return sign + digits.slice(0, exponent + 1).padEnd(exponent + 1, "0") + (decimals && `.${decimals}`);
}

// The fewest digits that read back as the number. Of two that are equally near, .NET takes the even one.
function shortest(number, round) {
  for (let decimals = 0; decimals < 9 && round !== Number; decimals++) {
    const nearest = number.toExponential(decimals);
    const candidate = [towardsEven(number, decimals), nearest, nextUp(nearest, decimals)].find((text) => round(Number(text)) === number);
    if (candidate) {
      return candidate;
    }
  }
  return number.toExponential();
}

function towardsEven(number, decimals) {
  const tie = /^(.*[02468])\.?5(e.*)$/.exec(number.toExponential(decimals + 1));
  return tie && Number(tie[0]) === number ? tie[1] + tie[2] : number.toExponential(decimals);
}

// A power of two is twice as far from the next number as from the one before, so digits above it may fit where nearer ones do not.
function nextUp(text, decimals) {
  const [mantissa, power] = text.split("e");
  return Number(`${(Number(mantissa) + 10 ** -decimals).toFixed(decimals)}e${power}`).toExponential(decimals);
}

function roundToHalf(number) {
  const size = Math.abs(number);
  const step = 2 ** (Math.max(Math.floor(Math.log2(size)), -14) - 10);
  const steps = size / step;
  const nearest = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps);
  return Math.sign(number) * (nearest * step > 65504 ? Infinity : nearest * step);
}

// A string keeps the digits that a number would lose, such as the last of "46.530".
function writeDecimal(value) {
  const text = typeof value === "number" || typeof value === "bigint" ? String(value) : value;
  const match = typeof text === "string" && /^(-?)(0|[1-9][0-9]*)(?:\.([0-9]{1,28}))?$/.exec(text);
  const digits = match ? BigInt(match[2] + (match[3] ?? "")) : -1n;
  if (digits < 0n || digits >= 2n ** 96n) {
    return undefined;
  }
  return digits === 0n ? text.replace("-", "") : text;
}

const decimal = {
  write: writeDecimal,
  read: writeDecimal,
  accepts: (text) => anyNumber.test(text) && Math.abs(Number(text)) < 2 ** 96,
  zero: "0",
  expected: "a number, or a string of digits, with no exponent and at most 28 decimals",
};
