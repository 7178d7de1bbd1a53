# Pipelines that stop at the first error, from an operator macro over Macro.pipe.
defmodule Rail do
  defmacro left ~>> right do
    quote do
      case unquote(left) do
        {:ok, value} -> unquote(Macro.pipe(quote(do: value), right, 0))
        :error -> {:error, unquote(Macro.to_string(left) |> String.split(" ~>> ") |> List.last())}
        other -> other
      end
    end
  end
end

defmodule Signup do
  import Rail

  def run(value) do
    Map.fetch(value, "born")
    ~>> Date.from_iso8601()
    ~>> (&if(&1.year < 2000, do: {:ok, &1}, else: {:error, :too_young})).()
    ~>> then(fn date -> {:ok, {value["name"], Date.day_of_year(date), Date.leap_year?(date)}} end)
  end
end

for form <- [%{"born" => "1996-12-31", "name" => "Io"}, %{"born" => "1999-02-29"}, %{"born" => "soon"}, %{"born" => "2010-01-01"}, %{}] do
  IO.inspect(Signup.run(form))
end
