# Prints an edit script.
old = ~w(the quick brown fox jumps over the dog)
new = ~w(a quick fox leaps over the lazy dog)

for {op, words} <- List.myers_difference(old, new) do
  IO.puts([%{eq: "  ", del: "- ", ins: "+ "}[op] | Enum.intersperse(words, ?\s)])
end

IO.inspect(String.myers_difference("colour", "cooler"))
IO.inspect({old -- new, new -- old, String.bag_distance("colour", "cooler")})
