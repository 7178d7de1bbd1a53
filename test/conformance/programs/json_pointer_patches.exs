# Patches addressed by pointers, applied to nested maps and lists, all or nothing.
defmodule Patch do
  def run(doc, ops) do
    Enum.reduce(ops, doc, &step/2)
  rescue
    e in [KeyError, Enum.OutOfBoundsError, MatchError] -> {:error, Exception.message(e)}
  end

  defp step({:replace, at, v}, doc), do: put_in(doc, path(at), v)
  defp step({:append, at, v}, doc), do: update_in(doc, path(at), &List.insert_at(&1, -1, v))
  defp step({:test, at, v}, doc), do: (^v = get_in(doc, path(at))) && doc
  defp step({:move, from, to}, doc), do: with({v, doc} <- pop_in(doc, path(from)), do: step({:append, to, v}, doc))

  defp path("/" <> pointer) do
    for part <- String.split(pointer, "/") do
      case Integer.parse(part) do
        {i, ""} -> Access.at!(i)
        _ -> String.replace(part, "~1", "/")
      end
    end
  end
end

doc = %{"crew" => [%{"name" => "Al", "a/b" => 1}, %{"name" => "Bo"}], "resting" => []}

for ops <- [[{:replace, "/crew/0/a~1b", nil}, {:move, "/crew/-1", "/resting"}], [{:test, "/crew/1/name", "Cy"}], [{:replace, "/crew/5/name", "x"}]] do
  IO.inspect(Patch.run(doc, ops))
end
