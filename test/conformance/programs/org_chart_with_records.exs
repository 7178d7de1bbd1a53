# Records in patterns and guards, kept in :gb_trees and drawn as an outline.
defmodule Staff do
  require Record
  Record.defrecord(:person, id: 0, boss: nil, role: "miner", pay: 100)

  def index(people), do: List.foldl(people, :gb_trees.empty(), &:gb_trees.insert(person(&1, :id), &1, &2))

  def outline(tree, boss \\ nil, depth \\ 0) do
    for person(boss: ^boss, id: id, role: role) = p <- :gb_trees.values(tree) do
      [:lists.duplicate(depth, "  "), :io_lib.format("~-12s~6B~n", [role, cost(tree, p)]) | outline(tree, id, depth + 1)]
    end
  end

  def cost(tree, p) when Record.is_record(p, :person) do
    person(p, :pay) + Enum.sum(for q <- :gb_trees.values(tree), person(q, :boss) == person(p, :id), do: cost(tree, q))
  end

  def run do
    people = [person(id: 1, role: "owner", pay: 500), person(id: 2, boss: 1, role: "foreman", pay: 200), person(id: 4, boss: 2), person(id: 3, boss: 2), person(id: 5, boss: 1, role: "clerk")]
    tree = index(people)
    IO.write(outline(tree))
    richer = :gb_trees.map(fn _, person(pay: pay) = p -> person(p, pay: div(pay * 11, 10)) end, tree)
    IO.inspect(person(:gb_trees.get(2, richer)))
    IO.inspect(List.keysort(people, person(:pay)) |> Enum.map(&person(&1, :id)))
    IO.inspect(:lists.keyfind("clerk", person(:role) + 1, people))
    IO.inspect(:gb_trees.iterator_from(4, tree) |> :gb_trees.next() |> elem(0))
  end
end

Staff.run()
