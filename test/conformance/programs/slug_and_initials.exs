# Normalises names.
for name <- ["  Éloïse d'Aubigné ", "ǅuro O'Neil-Ruiz", "straße  №5"] do
  slug = name |> String.normalize(:nfd) |> String.replace(~r/\p{Mn}/u, "") |> String.downcase() |> String.replace(~r/[^a-z0-9]+/u, "-") |> String.trim("-")
  initials = name |> String.split([" ", "-"], trim: true) |> Enum.map_join(".", &String.upcase(String.first(&1)))
  IO.inspect({slug, initials, String.length(name), byte_size(name), String.reverse(String.trim(name))})
end
