# A to-do list driven by command lines, and saved as a term on disk.
defmodule Todo do
  defmodule Item do
    @derive {Inspect, only: [:title, :due]}
    defstruct [:title, :due, tags: [], done: false]
  end

  @switches [due: :string, tag: :keep, all: :boolean]

  def run(line, path) do
    items = if File.exists?(path), do: path |> File.read!() |> :erlang.binary_to_term(), else: []

    case line |> OptionParser.split() |> OptionParser.parse(strict: @switches, aliases: [t: :tag, a: :all]) do
      {_, _, [{flag, _} | _]} ->
        IO.puts("bad option #{flag}")

      {opts, ["add", title], _} ->
        item = %Item{title: title, due: opts[:due] && Date.from_iso8601!(opts[:due]), tags: Keyword.get_values(opts, :tag)}
        File.write!(path, :erlang.term_to_binary(items ++ [IO.inspect(item, label: "added")]))

      {_, ["done", n], _} ->
        File.write!(path, :erlang.term_to_binary(put_in(items, [Access.at(String.to_integer(n) - 1), Access.key(:done)], true)))

      {opts, ["list"], _} ->
        for {item, n} <- Enum.with_index(items, 1), opts[:all] || !item.done do
          IO.puts(String.trim("#{n}. [#{if item.done, do: "x", else: " "}] #{item.title} #{item.due} #{Enum.map(item.tags, &[?#, &1, ?\s])}"))
        end
    end
  rescue
    e in [ArgumentError, CaseClauseError] -> IO.puts("error: " <> Exception.message(e))
  end
end

path = Path.expand("todo_#{System.unique_integer([:positive])}.bin", System.tmp_dir!())

~S"""
add "Buy rope" --due 2024-05-01 -t shop --tag urgent
add Rest
add Late --due tomorrow
done 1
list
list -a
list --colour
"""
|> String.split("\n", trim: true)
|> Enum.each(&Todo.run(&1, path))

File.rm!(path)
