# Pins the hints that Exception.blame adds: similar names, arguments and operands.
defmodule Door do
  def close(a), do: a
  def close(a, _), do: a
  def unlock, do: :ok
  defmacro slam, do: 1
end

defmodule Opener, do: @callback(open(term) :: term)
defmodule Hatch, do: @behaviour(Opener)

blame = fn reason, trace ->
  {exception, trace} = Exception.blame(:error, reason, trace)
  IO.puts(Exception.format(:error, exception, trace))
end

for {module, name, arity} <- [{Door, :clos, 1}, {Door, :close, 3}, {Door, :slam, 0}, {Door, :zzz, 0}, {Dor, :close, 1}, {Hatch, :open, 1}] do
  blame.(%UndefinedFunctionError{module: module, function: name, arity: arity}, [])
end

for term <- [%{name: 1, names: 2, z: 1}, [name: 1], nil, %{"name" => 1}], do: blame.(%KeyError{key: :nam, term: term}, [])

for {name, args} <- [+: [1, :a], div: [1, 0], -: [:a], band: [1, :a]] do
  blame.(:badarith, [{:erlang, name, args, []}])
end

blame.(:function_clause, [{Door, :close, [1, %{a: "b"}], []}])
blame.(:function_clause, [{Door, :"-close/1-fun-0-", [1], []}])
blame.(:badarg, [{:erlang, :apply, [Door, 1, []], []}])
IO.inspect(Exception.blame(:throw, 1, []))
