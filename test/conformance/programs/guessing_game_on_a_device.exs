# An interactive game played against scripted input, with logging captured alongside.
ExUnit.start(autorun: false)

defmodule Game do
  require Logger

  def play(secret, tries \\ 1) do
    with line when is_binary(line) <- IO.gets("guess #{tries}> "),
         {guess, "\n"} <- Integer.parse(line) do
      Logger.debug(fn -> "guessed #{guess}" end)

      cond do
        guess == secret -> {:won, tries}
        guess < secret -> hint("higher", secret, tries)
        true -> hint("lower", secret, tries)
      end
    else
      :eof ->
        Logger.error("input ended", tries: tries)
        :gave_up

      _ ->
        IO.puts(:stderr, "not a number")
        play(secret, tries)
    end
  end

  defp hint(text, secret, tries) do
    IO.puts(text)
    play(secret, tries + 1)
  end
end

import ExUnit.CaptureIO
import ExUnit.CaptureLog

for input <- ["50\nabc\n25\n37\n", "1\n"] do
  log =
    capture_log([format: "[$level] $metadata$message\n", metadata: [:tries], colors: [enabled: false]], fn ->
      errors = capture_io(:stderr, fn -> IO.inspect(with_io(input, fn -> Game.play(37) end)) end)
      IO.inspect(errors)
    end)

  IO.write(log)
end
