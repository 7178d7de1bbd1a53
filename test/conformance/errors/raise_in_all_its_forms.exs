# Pins the forms of raise, defexception's defaults, and rescuing Erlang errors by their Elixir names.
defmodule Plain, do: defexception([:message])
defmodule Coded, do: defexception(message: "coded", code: 500)

defmodule Wrapping do
  defexception [:message]
  def exception(term), do: %Wrapping{message: "got " <> inspect(term)}
end

defmodule Supering do
  defexception [:message, :id]
  def exception(id) when is_integer(id), do: super(message: "no #{id}", id: id)
  def exception(other), do: super(other)
end

attempts = [
  fn -> raise Plain end,
  fn -> raise Plain, "text" end,
  fn -> raise Coded, code: 404 end,
  fn -> raise struct(Coded, message: "built") end,
  fn -> raise Wrapping, {1, 2} end,
  fn -> raise Wrapping end,
  fn -> raise Supering, 7 end,
  fn -> raise Supering, "text" end,
  fn -> raise ArgumentError end,
  fn -> raise KeyError, key: :a, term: [b: 1] end,
  fn -> raise Enum.EmptyError end,
  fn -> raise Function.identity(:nowhere) end,
  fn -> raise Function.identity(%{a: 1}) end,
  fn -> raise File.Error, reason: :enoent, action: "open", path: "x" end,
  fn -> raise ArithmeticError, message: "mine" end,
  fn -> :erlang.error(:custom, [1]) end,
  fn -> :erlang.raise(:error, :badarg, []) end,
  fn -> :lists.nth(0, [1]) end,
  fn -> :maps.get(:a, %{}) end,
  fn -> File.read!("/no/such") end,
  fn -> Regex.compile!("(") end,
  fn -> String.to_float("1") end,
  fn -> Keyword.validate!([c: 1], [:a]) end,
  fn -> struct!(Coded, nope: 1) end,
  fn -> Enum.zip([1], :a) end,
  fn -> Integer.to_string(1, 99) end,
  fn -> List.first(1) end,
  fn -> put_elem({}, 0, 1) end,
  fn -> send(:nobody, 1) end,
  fn -> Process.sleep(-1) end,
  fn -> String.duplicate("a", -1) end,
  fn -> 1..Function.identity(:a) end,
  fn -> Date.new!(2026, 13, 1) end,
  fn -> System.fetch_env!("NO_SUCH_VARIABLE") end
]

for attempt <- attempts do
  try do
    attempt.()
  rescue
    e -> IO.inspect({e.__struct__, Exception.message(e)}, width: :infinity)
  end
end
