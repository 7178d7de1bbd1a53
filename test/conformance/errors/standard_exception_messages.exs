# Pins the messages of the standard exceptions when a program builds them itself, and a message/1 that fails.
defmodule Odd do
  defexception [:mode]
  def message(%{mode: :number}), do: 1
  def message(%{mode: :raise}), do: raise("inner")
end

for exception <- [
      File.Error.exception(reason: :enoent, action: "read file", path: "a"),
      File.Error.exception(reason: :eexist, action: "remove directory", path: "a"),
      File.CopyError.exception(reason: :eacces, action: "copy", source: "a", destination: "b"),
      URI.Error.exception(action: :parse, reason: :invalid_uri, part: ">"),
      System.EnvError.exception(env: "HOME"),
      IO.StreamError.exception(reason: :eio),
      CompileError.exception(file: "a", line: 1, description: "d"),
      UnicodeConversionError.exception(encoded: "a", rest: [1, 2], kind: :invalid),
      KeyError.exception("own words"),
      KeyError.exception(key: :a),
      ErlangError.exception(original: {1}),
      FunctionClauseError.exception([]),
      UndefinedFunctionError.exception([]),
      UndefinedFunctionError.exception(module: Odd, function: :f, arity: 1, reason: :why),
      BadStructError.exception(struct: Odd, term: 1),
      Exception.normalize(:error, {:badarg, [1]}),
      Exception.normalize(:error, {:badkey, :k}),
      Odd.exception(mode: :number),
      Odd.exception(mode: :raise)
    ] do
  IO.puts("#{inspect(exception.__struct__)}: #{exception |> Exception.message() |> String.split("\n") |> hd()}")
end
