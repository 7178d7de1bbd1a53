# Ignore-file patterns translated to regexes, where the last match decides.
defmodule Ignore do
  def compile("!" <> glob), do: {:keep, regex(glob)}
  def compile(glob), do: {:drop, regex(glob)}

  defp regex(glob) do
    source =
      Regex.replace(~r/\*\*\/|[*?]|\{(.*?)\}|\[.*?\]|[^*?{\[]+/, glob, fn
        "**/", _ -> "(?:.*/)?"
        "*", _ -> "[^/]*"
        "?", _ -> "[^/]"
        "{" <> _, names -> "(?:#{String.replace(names, ",", "|")})"
        "[" <> _ = class, _ -> String.replace_prefix(class, "[!", "[^")
        plain, _ -> Regex.escape(plain)
      end)

    Regex.compile!("^#{source}$", "i")
  end
end

rules = Enum.map(["**/*.{log,tmp}", "!keep/?.log", "build (old)/[!a]*"], &Ignore.compile/1)
IO.inspect(rules)

for path <- ["a.LOG", "x/y/z.tmp", "keep/1.log", "keep/12.log", "build (old)/b+", "build (old)/a"] do
  IO.inspect({path, Enum.reduce(rules, :keep, fn {verdict, r}, acc -> if String.match?(path, r), do: verdict, else: acc end), Path.basename(path, ".log")})
end

with {:error, {why, at}} <- Regex.compile("(a"), do: IO.puts("#{why} at #{at}")
