# Subcommands with OptionParser: aliases, counts, repeats, negation and errors.
defmodule Cli do
  @global [strict: [verbose: :count, dir: :string], aliases: [v: :verbose, C: :dir]]
  @commands %{
    "dig" => [strict: [depth: :integer, ratio: :float, tool: :keep, dry_run: :boolean], aliases: [d: :depth]],
    "rest" => [strict: []]
  }

  def main(line) do
    with {global, [command | rest], []} <- line |> OptionParser.split() |> OptionParser.parse_head(@global),
         {:ok, spec} <- Map.fetch(@commands, command) do
      {options, args} = OptionParser.parse!(rest, spec)
      {global, String.to_atom(command), options, args, OptionParser.to_argv(options)}
    else
      :error -> {:unknown, Enum.max_by(Map.keys(@commands), &String.bag_distance(&1, line))}
      {_, _, invalid} -> {:usage, invalid}
    end
  rescue
    e in OptionParser.ParseError -> e.message |> String.split("\n") |> Enum.take(2)
  end
end

[~S(-v -v -C "my mine" dig -d 3 --tool pick --tool=bar --no-dry-run east\ side -- --raw), "dig --ratio -1.5 x", "dig --depth deep", "rset", "--loud rest", ""]
|> Enum.map(&Cli.main/1)
|> Enum.each(&IO.inspect/1)
