# Plays a guessing game against input held in a StringIO, with coloured messages.
defmodule Hangman do
  defstruct word: [], used: MapSet.new(), lives: 3

  def play(game, io) do
    shown = Enum.map_join(game.word, " ", &if(&1 in game.used, do: &1, else: "_"))

    cond do
      not String.contains?(shown, "_") -> say(io, [:green, :bright, "won: ", :reset, shown])
      game.lives == 0 -> say(io, [:red, "lost: ", Enum.join(game.word)])
      true -> io |> IO.gets("#{shown} #{String.duplicate("♥", game.lives)}> ") |> guess(game, io)
    end
  end

  defp guess(:eof, _game, io), do: say(io, "bye")

  defp guess(line, game, io) do
    letter = line |> String.trim() |> String.downcase()

    cond do
      String.length(letter) != 1 or letter =~ ~r/[^[:alpha:]]/u -> tap(game, fn _ -> say(io, [:yellow, inspect(line), " is no letter"]) end)
      MapSet.member?(game.used, letter) -> tap(game, fn _ -> say(io, "again") end)
      letter in game.word -> %{game | used: MapSet.put(game.used, letter)}
      true -> struct(game, used: MapSet.put(game.used, letter), lives: game.lives - 1)
    end
    |> play(io)
  end

  defp say(io, message), do: IO.puts(io, IO.ANSI.format(message, true))
end

for input <- ["Ø\nl\n42\nl\nx\r\ne\n", "a\nb\nc\n", "e"] do
  {:ok, io} = StringIO.open(input, capture_prompt: true)
  Hangman.play(struct(Hangman, word: String.codepoints("øle")), io)
  {:ok, {"", output}} = StringIO.close(io)
  IO.inspect(output)
  IO.puts(String.replace(output, ~r/\e\[\d+m/, ""))
end
