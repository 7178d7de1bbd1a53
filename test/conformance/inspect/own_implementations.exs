# Pins Inspect implementations: written, derived, blocking, nested in other terms, and failing.
defmodule Tree do
  defstruct [:value, children: []]

  defimpl Inspect do
    import Inspect.Algebra

    def inspect(%{value: value, children: children}, opts) do
      container_doc(concat(["#Tree<", to_doc(value, opts), ": "]), children, ">", opts, &to_doc/2, break: :strict)
    end
  end
end

defmodule Remote do
  defstruct [:agent]

  defimpl Inspect do
    def inspect(%{agent: agent}, opts), do: "#Remote<#{Agent.get(agent, & &1)}#{opts.custom_options[:unit]}>"
  end
end

defmodule User do
  @derive {Inspect, except: [:password]}
  defstruct [:name, :password, :age]
end

defmodule Point do
  @derive {Inspect, optional: [:z]}
  defstruct y: 0, x: 0, z: 0
end

defmodule Token do
  @derive {Inspect, only: []}
  defstruct [:secret]
end

defmodule Faulty do
  defstruct [:id]

  defimpl Inspect do
    def inspect(_, _), do: raise(ArgumentError, "cannot\nshow")
  end
end

defmodule Main do
  def run do
    leaf = &%Tree{value: &1}
    tree = %Tree{value: :root, children: [leaf.(1), %Tree{value: "branch", children: Enum.map(1..3, leaf)}]}
    IO.inspect(tree)
    IO.inspect(tree, width: 30)
    IO.inspect(tree, limit: 2)
    IO.inspect(leaf.(1), structs: false)

    {:ok, agent} = Agent.start_link(fn -> 42 end)
    IO.inspect(%{at: [{%Remote{agent: agent}}]}, custom_options: [unit: "kg"])

    IO.inspect(%User{name: "Ada", password: "x", age: 36})
    IO.inspect(%User{name: String.duplicate("a", 70)})
    IO.inspect([%Point{}, %Point{z: 1}, %Token{secret: 1}])
    IO.inspect(Map.put(%ArgumentError{}, :extra, 1))
    IO.inspect(Map.delete(%KeyError{}, :term))

    [%Faulty{id: 1}] |> inspect() |> String.split("Stacktrace") |> hd() |> IO.puts()
  end
end

Main.run()
