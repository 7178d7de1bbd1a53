# Scales and chords from intervals, with atoms that need quoting.
defmodule Music do
  @sharps ~w(C C# D D# E F F# G G# A A# B)a
  @flats ~w(C D♭ D E♭ E F G♭ G A♭ A B♭ B)a

  def scale(tonic, steps) do
    names = if tonic in [:F | @flats -- @sharps], do: @flats, else: @sharps
    from = names |> Stream.cycle() |> Stream.drop_while(&(&1 != tonic))
    offsets = steps |> String.graphemes() |> Enum.scan(0, &(&2 + %{"m" => 1, "M" => 2, "A" => 3}[&1]))
    for offset <- [0 | offsets], do: Enum.fetch!(from, offset)
  end

  def hertz(note), do: Float.round(440 * 2 ** ((Enum.find_index(@sharps, &(&1 == note)) - 9) / 12), 2)
end

IO.inspect(Music.scale(:D, "MMmMMMm"))
IO.inspect(Music.scale(:"E♭", "MmMMmAm"))
triad = :"F#" |> Music.scale("MmMMmMM") |> Enum.take_every(2) |> Enum.take(3)
IO.inspect(Enum.map(triad, &{&1, Music.hertz(&1)}))

for note <- triad, into: %{} do
  {Atom.to_string(note), Module.concat(Music, note)}
end
|> IO.inspect()
