# Compares a hand-made encoder with Base.
alphabet = Enum.concat(?A..?Z, ?2..?7) |> List.to_tuple()

encode = fn data ->
  pad = Integer.mod(-bit_size(data), 5)
  for <<(i::5 <- <<data::binary, 0::size(pad)>>)>>, into: "", do: <<elem(alphabet, i)>>
end

for data <- ["", "f", "miné", <<0, 255, 128>>] do
  text = encode.(data)
  IO.inspect({text, text == Base.encode32(data, padding: false), Base.decode32(text, padding: false)})
end
