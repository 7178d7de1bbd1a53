# Searches files that it wrote itself, in parallel, with the usual flags.
defmodule Grep do
  def run(argv, root) do
    {flags, [pattern, glob]} = OptionParser.parse!(argv, strict: [ignore_case: :boolean, invert: :boolean, files: :boolean, max: :integer], aliases: [i: :ignore_case, v: :invert, l: :files])

    case Regex.compile(pattern, if(flags[:ignore_case], do: "iu", else: "u")) do
      {:ok, regex} ->
        root
        |> Path.join(glob)
        |> Path.wildcard()
        |> Enum.filter(&File.regular?/1)
        |> Task.async_stream(&search(&1, Path.relative_to(&1, root), regex, flags))
        |> Enum.flat_map(fn {:ok, lines} -> lines end)

      {:error, {reason, at}} ->
        ["bad pattern at #{at}: #{reason}"]
    end
  rescue
    e in OptionParser.ParseError -> [e.message |> String.split("\n") |> Enum.at(1)]
  end

  defp search(path, name, regex, flags) do
    File.open!(path, [:read, :utf8], fn file ->
      hits = file |> IO.stream(:line) |> Stream.with_index(1) |> Stream.filter(&(elem(&1, 0) =~ regex != Keyword.get(flags, :invert, false)))

      if flags[:files] do
        if Enum.empty?(hits), do: [], else: [name]
      else
        for {line, n} <- Enum.take(hits, flags[:max] || 99), do: "#{name}:#{n}:" <> String.replace(String.trim_trailing(line), regex, "[\\0]")
      end
    end)
  end
end

root = Path.join([System.tmp_dir(), "grep_#{:erlang.unique_integer([:positive])}"])

for {name, text} <- [{"a.txt", "Éclair\ncream\n"}, {"lib/b.ex", "def éclair, do: 1\n\n# end"}, {"lib/deep/c.ex", "ice cream\nscream\n"}] do
  path = Path.join(root, name)
  :ok = path |> Path.dirname() |> File.mkdir_p()
  {:ok, file} = File.open(path, [:write])
  IO.binwrite(file, text)
  File.close(file)
end

for line <- ["-i éclair **", "\\bcream **/*.{ex,txt}", "-l cream **", "-v --max 1 e$ lib/**", "a( *", "--max x a *"] do
  IO.inspect(Grep.run(String.split(line), root), label: line)
end

{:ok, removed} = File.rm_rf(root)
IO.puts(length(removed))
