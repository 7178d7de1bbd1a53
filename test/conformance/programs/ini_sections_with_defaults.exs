# Reads an INI text.
text = """
; comment
name = top
[server]
port = 80
  host=example
[empty]
[server]
port = 8080
"""

{_, sections} =
  text
  |> String.split("\n", trim: true)
  |> Enum.map(&String.trim/1)
  |> Enum.reduce({"", %{}}, fn
    ";" <> _, state -> state
    "[" <> rest, {_, all} -> name = String.trim_trailing(rest, "]"); {name, Map.put_new(all, name, %{})}
    line, {name, all} ->
      %{"k" => key, "v" => value} = Regex.named_captures(~r/^(?<k>\w+)\s*=\s*(?<v>.*)$/, line)
      {name, put_in(all, [Access.key(name, %{}), key], value)}
  end)

IO.inspect(sections)
