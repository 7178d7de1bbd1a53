# A ~u sigil that parses quantities at compile time, with arithmetic on dimensions.
defmodule Quantity do
  defstruct value: 0, dims: %{}

  defmacro sigil_u({:<<>>, _, [text]}, _) do
    {value, rest} = Float.parse(text)

    dims =
      for [_, op, unit | power] <- Regex.scan(~r{([*/ ])([a-z]+)(?:\^(\d))?}, rest), into: %{} do
        {unit, if(op == "/", do: -1, else: 1) * String.to_integer(List.first(power, "1"))}
      end

    Macro.escape(%Quantity{value: value, dims: dims})
  end

  def times(a, b) do
    dims = Map.merge(a.dims, b.dims, fn _, x, y -> x + y end) |> Map.reject(&match?({_, 0}, &1))
    %Quantity{value: a.value * b.value, dims: dims}
  end

  defimpl String.Chars do
    def to_string(q), do: Enum.join([:erlang.float_to_binary(q.value, [:compact, decimals: 3]) | for({u, p} <- q.dims, do: u <> power(p))], " ")
    defp power(1), do: ""
    defp power(p), do: "#{p}" |> String.replace(["-", "1", "2", "3"], &%{"-" => "⁻", "1" => "¹", "2" => "²", "3" => "³"}[&1])
  end
end

defmodule Physics do
  import Quantity
  def kind(~u"9.81 m/s^2"), do: :gravity
  def kind(_), do: :other

  def run do
    force = times(~u"72.5 kg", ~u"9.81 m/s^2")
    IO.puts("#{force}; #{times(force, ~u"3e2 m")}; #{times(~u"2 m/s", ~u"0.25 s")}")
    IO.inspect({kind(~u"9.81 m/s^2"), kind(force)})
  end
end

Physics.run()
