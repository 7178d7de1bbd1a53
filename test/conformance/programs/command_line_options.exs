# Parses arguments with OptionParser and prints help text.
defmodule CLI do
  @switches [count: :integer, verbose: :count, dry_run: :boolean, tag: :keep, ratio: :float]

  def main(line) do
    line |> OptionParser.split() |> parse_args() |> process()
  end

  def parse_args(argv) do
    case OptionParser.parse(argv, strict: [{:help, :boolean} | @switches], aliases: [n: :count, v: :verbose, h: :help]) do
      {[help: true], _, _} -> :help
      {opts, [_ | _] = files, []} -> {Map.new(opts) |> Map.put(:tag, Keyword.get_values(opts, :tag)), files}
      {_, _, invalid} -> {:invalid, invalid}
    end
  end

  def process(:help) do
    IO.puts("""
    usage: tidy [options] FILE...
    #{Enum.map_join(@switches, "\n", fn {name, type} -> "  --#{name |> to_string() |> String.replace("_", "-") |> String.pad_trailing(10)}#{type}" end)}\
    """)
  end

  def process(other), do: IO.inspect(other)
end

CLI.main("-h")
CLI.main(~s(-n 3 -v -v --no-dry-run --tag a --tag=b "my notes.txt" -- --odd))
CLI.main("--count many --colour red x")

try do
  OptionParser.parse!(["--ratio", "x"], strict: [ratio: :float])
rescue
  e in OptionParser.ParseError -> IO.puts(e.message)
end
