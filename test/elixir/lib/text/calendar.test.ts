import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDays, toDays, weekday } from "../../../../src/elixir/lib/text/calendar/gregorian.ts";
import { evaluated } from "./values.ts";

test("day numbers agree with JavaScript's calendar", () => {
  const property = fc.property(fc.integer({ min: -4_000_000, max: 4_000_000 }), (days) => {
    const date = new Date((days - 719_528) * 86_400_000);
    expect(fromDays(days)).toEqual([date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]);
    expect(toDays(fromDays(days))).toBe(days);
    expect(weekday(days) % 7).toBe(date.getUTCDay());
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a shift moves by months first, and stays inside a short month", () => {
  const cases = {
    "Date.shift(~D[2024-01-31], month: 1)": "~D[2024-02-29]",
    "Date.shift(~D[2024-02-29], Duration.new!(year: -1, week: 1, day: 1))": "~D[2023-03-08]",
    "Time.shift(~T[00:30:00], hour: -1, microsecond: {5000, 3})": "~T[23:30:00.005]",
    "NaiveDateTime.shift(~N[2024-12-31 23:00:00], month: 2, hour: 1)": "~N[2025-03-01 00:00:00]",
    "DateTime.shift(~U[2024-01-01 00:00:00Z], second: -1)": "~U[2023-12-31 23:59:59Z]",
    "Date.shift(~D[2024-01-01], hour: 1)": "ArgumentError: unsupported unit :hour. Expected :year, :month, :week, :day",
  };
  expect(evaluated(cases)).toEqual(cases);
});

test("durations keep each unit apart", () => {
  const cases = {
    "Duration.add(Duration.new!(hour: 1, minute: 90), Duration.new!(hour: -1, year: 1))":
      "%Duration{year: 1, minute: 90}",
    "Duration.negate(Duration.new!(day: 2, microsecond: {5, 6}))": "%Duration{day: -2, microsecond: {-5, 6}}",
    "Duration.to_iso8601(Duration.new!(month: 1, minute: 2, second: 3, microsecond: {400_000, 1}))": '"P1MT2M3.4S"',
    "Duration.to_iso8601(%Duration{})": '"PT0S"',
    'Duration.to_string(Duration.new!(week: 1, minute: 2), units: [week: " week"], separator: ", ")': '"1 week, 2min"',
    'Duration.from_iso8601("-P1Y-2DT0.25S")': "{:ok, %Duration{year: -1, day: 2, microsecond: {-250000, 2}}}",
    'Duration.from_iso8601("P1H")': "{:error, :invalid_date_component}",
    "Duration.new!(day: 1.5)": "ArgumentError: unsupported value 1.5 for :day. Expected an integer",
    "to_timeout(Duration.new!(minute: 1))": "60000",
  };
  expect(evaluated(cases)).toEqual(cases);
});

test("the functions and rules that came after Elixir 1.14", () => {
  const cases = {
    "NaiveDateTime.add(~N[2024-01-01 00:00:00], 21, :millisecond)": "~N[2024-01-01 00:00:00.021]",
    "{Date.before?(~D[2023-12-31], ~D[2024-01-01]), Time.after?(~T[01:00:00], ~T[01:00:00.0])}": "{true, false}",
    "NaiveDateTime.end_of_day(~N[2024-01-01 03:00:00.10])": "~N[2024-01-01 23:59:59.99]",
    "NaiveDateTime.beginning_of_day(~N[2024-01-01 03:00:00.10])": "~N[2024-01-01 00:00:00.00]",
    "{DateTime.utc_now(:second).microsecond, elem(Time.utc_now().microsecond, 1)}": "{{0, 0}, 6}",
    "Date.add(~D[9999-12-31], 1)": "Date.new!(10000, 1, 1)",
    'Calendar.strftime(~U[1970-01-01 00:01:00Z], "%s")': '"60"',
  };
  expect(evaluated(cases)).toEqual(cases);
});

test("every clock follows virtual time", () => {
  const setup = "{wall, steady} = {DateTime.utc_now(), System.monotonic_time(:millisecond)}\nProcess.sleep(86_400_000)";
  const cases = {
    "DateTime.diff(DateTime.utc_now(), wall, :hour)": "24",
    "div(System.monotonic_time(:millisecond) - steady, 60_000)": "1440",
    "Date.diff(Date.utc_today(), wall)": "1",
  };
  expect(evaluated(cases, setup)).toEqual(cases);
});
