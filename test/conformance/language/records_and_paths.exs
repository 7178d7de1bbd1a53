# Pins Record's macros, and the path forms of put_in, update_in, pop_in and get_and_update_in.
defmodule People do
  require Record
  Record.defrecord(:user, name: "anon", age: 0)
  Record.defrecordp(:pair, :p, [:left, :right])

  def name(user(name: name)), do: name
  def kind(value) when Record.is_record(value, :user), do: :user
  def kind(_), do: :other

  def run do
    u = user(age: 3)
    IO.inspect({u, user(), user(:age), user(u, :age), user(u, name: "Bo", age: 4), user(u), name(u)})
    IO.inspect({pair(left: 1), kind(u), kind({}), Record.is_record(u)})
  end
end

People.run()

data = %{users: %{"ann" => %{age: 30, tags: [a: 1]}}, count: 1}
IO.inspect(put_in(data.users["ann"].age, 31).users)
IO.inspect(update_in(data[:users]["ann"].tags[:a], &(&1 + 1)).users)
IO.inspect(pop_in(data.users["ann"].tags[:a]) |> elem(0))
IO.inspect(pop_in(data[:nothing][:deeper]) == {nil, data})
IO.inspect(get_and_update_in(data.count, &{&1, &1 + 1}) |> elem(0))
IO.inspect(data |> put_in([:users, "bo"], %{}) |> get_in([:users, "bo", :age]))

try do
  put_in(data.missing.key, 1)
rescue
  error in KeyError -> IO.inspect(error.key)
end

destructure([a, b, c], [1, 2])
IO.inspect({a, b, c})
IO.inspect({binary_slice("elixir", 1..3), binary_slice("elixir", -2, 9), binary_slice("elixir", 0..-1//2)})
