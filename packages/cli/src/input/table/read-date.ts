export type DateOrder = "day first" | "month first" | "year first";

export interface DateReading {
  /** Milliseconds since 1970 for each order of the fields; NaN where there is no such day. */
  readonly times: Readonly<Record<DateOrder, number>>;
  readonly shortYear: boolean;
}

const CLOCK =
  /(?:t|,?\s+(?:at\s)?)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const LANGUAGES = ["en", "fr", "de", "es", "pt", "it", "nl"];

let monthNames: (readonly [string, number])[] | undefined;

/** The month that a name or its abbreviation stands for, from 1. */
function monthOf(word: string): number {
  monthNames ??= LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
    return Array.from(
      { length: 12 },
      (_, k) => [format.format(Date.UTC(2001, k)).toLowerCase(), k + 1] as const,
    );
  });
  const months = new Set(monthNames.filter(([name]) => name.startsWith(word)).map(([, month]) => month));
  return word.length >= 3 && months.size === 1 ? [...months][0] : NaN;
}

/** Every way to read a cell as a date, with its time of day if it has one; undefined if it is not shaped like one. */
export function readDate(cell: string): DateReading | undefined {
  if (cell.length > 60 || !/\d/.test(cell)) return undefined;
  const text = cell
    .toLowerCase()
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(WEEKDAY, "");
  const clock = CLOCK.exec(text);
  const date = clock ? text.slice(0, clock.index) : text;
  const offset = clock ? timeOfDay(clock) : 0;
  const fields = date
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b|[年月日]/g, " ")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/^(\d\d?)([a-z]{3})(\d{4})$/, "$1 $2 $3")
    .split(/[-/.,\s]+/)
    .filter(Boolean);
  const reading = (orders: Partial<Record<DateOrder, string[]>>, only?: string[]): DateReading => {
    const time = (ymd: string[] | undefined = only): number => (ymd ? midnight(ymd) + offset : NaN);
    return {
      times: {
        "day first": time(orders["day first"]),
        "month first": time(orders["month first"]),
        "year first": time(orders["year first"]),
      },
      shortYear: !fields.some((field) => /^\d{4}$/.test(field)),
    };
  };
  const shape = fields.map(kindOf).join("");
  const [a, b, c] = fields;
  if (/^y[nm]n$/.test(shape)) return reading({}, [a, b, c]);
  if (/^nm[yn]$/.test(shape)) return reading({}, [c, b, a]);
  if (/^mn[yn]$/.test(shape)) return reading({}, [c, a, b]);
  if (shape === "ym" || (shape === "yn" && /[-/年]/.test(date))) return reading({}, [a, b, "1"]);
  if (shape === "my" || (shape === "ny" && /[-/]/.test(date))) return reading({}, [b, a, "1"]);
  if (!/^nn[yn]$/.test(shape) || !/^\d+([-/.]) ?\d+\1 ?\d+\.?$/.test(date)) return undefined;
  // Those who write dots put the day first.
  if (date.includes(".")) return reading({}, [c, b, a]);
  const yearFirst = shape === "nnn" && date.includes("-") ? [a, b, c] : undefined;
  return reading({ "day first": [c, b, a], "month first": [c, a, b], "year first": yearFirst });
}

/** y for a full year, n for a short number, m for a month's name. */
function kindOf(field: string): string {
  return /^\d{4}$/.test(field) ? "y" : /^\d\d?$/.test(field) ? "n" : monthOf(field) > 0 ? "m" : "?";
}

function midnight([y, m, d]: readonly string[]): number {
  // Two digits stand for 1969 to 2068, as in POSIX.
  const year = Number(y) + (y.length > 2 ? 0 : Number(y) < 69 ? 2000 : 1900);
  const month = (/^\d/.test(m) ? Number(m) : monthOf(m)) - 1;
  const date = new Date(0);
  date.setUTCFullYear(year, month, Number(d));
  return date.getUTCMonth() === month && date.getUTCDate() === Number(d) ? date.getTime() : NaN;
}

function timeOfDay([
  ,
  h,
  m,
  s = "0",
  half,
  sign,
  zoneHours = "0",
  zoneMinutes = "0",
]: RegExpExecArray): number {
  const seconds = Number(s.replace(",", "."));
  if (Number(h) > (half ? 12 : 24) || Number(m) > 59 || seconds >= 61) return NaN;
  const hours = half ? (Number(h) % 12) + (half === "p" ? 12 : 0) : Number(h);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return 1000 * (60 * (60 * hours + Number(m) - zone) + seconds);
}
