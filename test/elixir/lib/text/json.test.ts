import fc from "fast-check";
import { expect, test } from "vitest";
import { fromText, toText } from "../../../../src/runtime/terms.ts";
import { run } from "../../../run.ts";
import { evaluated } from "./values.ts";

test("JSON encodes each type, and structs that derive the protocol", () => {
  const setup = `defmodule Miner do
       @derive {JSON.Encoder, only: [:name]}
       defstruct [:name, :pin]
     end
     defmodule Point do
       defstruct [:x, :y]
       defimpl JSON.Encoder, do: def(encode(point, encoder), do: encoder.([point.x, point.y], encoder))
     end`;
  const cases = {
    "JSON.encode!([1, -2.5, nil, true, :a, 10 ** 20, %{1 => []}, %{}])": String.raw`"[1,-2.5,null,true,\"a\",100000000000000000000,{\"1\":[]},{}]"`,
    'JSON.encode!("é\\n\\x01/\\\\")': String.raw`"\"é\\n\\u0001/\\\\\""`,
    "JSON.encode!([~D[2024-01-02], ~U[2024-01-02 03:04:05Z]])": String.raw`"[\"2024-01-02\",\"2024-01-02T03:04:05Z\"]"`,
    'JSON.encode!([struct(Miner, name: "Bo", pin: 1)])': String.raw`"[{\"name\":\"Bo\"}]"`,
    "JSON.encode!(struct(Point, x: 1, y: 2))": '"[1,2]"',
    "JSON.encode!([{1, 2}], fn {a, b}, e -> e.([a, b], e); v, e -> JSON.protocol_encode(v, e) end)": '"[[1,2]]"',
    "try do JSON.encode!({1}) rescue e -> {e.protocol, e.value} end": "{JSON.Encoder, {1}}",
  };
  expect(evaluated(cases, setup)).toEqual(cases);
});

test("JSON decodes, and says where the text is wrong", () => {
  const cases = {
    'JSON.decode(~S( {"a": [1, 1.0, 1e2, null, "\\ud83d\\ude00"]} ))': '{:ok, %{"a" => [1, 1.0, 100.0, nil, "😀"]}}',
    'JSON.decode("[1,")': "{:error, {:unexpected_end, 3}}",
    'JSON.decode("[1,]")': "{:error, {:invalid_byte, 3, 93}}",
    'JSON.decode("01")': "{:error, {:invalid_byte, 1, 49}}",
    'JSON.decode("1e999")': '{:error, {:unexpected_sequence, 0, "1e999"}}',
    'JSON.decode!("nul")': "JSON.DecodeError: unexpected end of JSON binary at position (byte offset) 3",
    'JSON.decode(~S({"a": [null, 1]} x), :acc, null: :none, integer: &{&1}, object_push: &[{String.to_atom(&1), &2} | &3])':
      '{%{a: [:none, {"1"}]}, :acc, "x"}',
    ':json.decode("[null]")': "[:null]",
  };
  expect(evaluated(cases)).toEqual(cases);
});

test("Jason has its own protocol, options and errors", () => {
  const setup = "defmodule Cart do\n@derive {Jason.Encoder, except: [:owner]}\ndefstruct [:owner, :items]\nend";
  const cases = {
    "Jason.encode(struct(Cart, items: [1]))": String.raw`{:ok, "{\"items\":[1]}"}`,
    'Jason.encode!(%{a: [1, %{}], b: "x,:"}, pretty: true)': String.raw`"{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": \"x,:\"\n}"`,
    'Jason.decode!(~S({"a": {"b": 1}}), keys: :atoms)': "%{a: %{b: 1}}",
    'Jason.decode!("invalid")': 'Jason.DecodeError: unexpected byte at position 0: 0x69 ("i")',
    "match?({:error, %Protocol.UndefinedError{}}, Jason.encode({1}))": "true",
  };
  expect(evaluated(cases, setup)).toEqual(cases);
});

test("what JavaScript writes as JSON comes back the same through decode! and encode!", () => {
  const documents = fc
    .sample(fc.jsonValue({ stringUnit: "grapheme" }), { seed: 1, numRuns: 100 })
    .map((value) => JSON.stringify(value));
  const encoded = documents.map((text) => `"${btoa(fromText(text))}"`).join(", ");
  const { stdout } = run(
    `for text <- [${encoded}], do: text |> Base.decode64!() |> JSON.decode!() |> JSON.encode!() |> Base.encode64() |> IO.puts()`,
  );
  const returned = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(toText(atob(line))));
  expect(returned).toEqual(documents.map((text) => JSON.parse(text)));
});
