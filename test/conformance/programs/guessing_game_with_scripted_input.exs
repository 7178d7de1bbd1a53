# An interactive loop that reads with IO.gets, run under a group leader that feeds it input.
defmodule Guess do
  def play(secret, low..high//_ = range, tries \\ 1) do
    "Guess (#{low}-#{high}): "
    |> IO.gets()
    |> case do
      :eof -> IO.puts("bye")
      line -> line |> String.trim() |> Integer.parse() |> judge(secret, range, tries)
    end
  end

  defp judge({secret, _}, secret, _, tries), do: IO.puts("got it in #{tries} #{if tries == 1, do: "try", else: "tries"}")
  defp judge({n, _}, secret, range, tries) when n < secret, do: play(secret, %{range | first: n + 1}, tries + 1)
  defp judge({n, _}, secret, range, tries), do: play(secret, Range.new(range.first, n - 1), tries + 1)

  defp judge(:error, secret, range, tries) do
    IO.puts("a number, please")
    play(secret, range, tries)
  end
end

for input <- ["50\nx\n25\n 37 \n", "1\n"] do
  {:ok, device} = StringIO.open(input, capture_prompt: true)
  original = Process.group_leader()
  Process.group_leader(self(), device)

  try do
    Guess.play(37, 1..100)
  after
    Process.group_leader(self(), original)
  end

  IO.inspect(StringIO.contents(device))
end
