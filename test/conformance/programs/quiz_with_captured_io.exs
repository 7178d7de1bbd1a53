# An interactive quiz, driven through capture_io and a StringIO device.
ExUnit.start(autorun: false)

defmodule Quiz do
  def run(device \\ :stdio) do
    Enum.count([{"6 × 7", 42}, {"2 ^ 5", 32}], fn {question, answer} -> ask(device, question) == answer end)
  end

  defp ask(device, question) do
    with line when is_binary(line) <- IO.gets(device, [question, " = "]),
         {n, "\n"} <- Integer.parse(line) do
      n
    else
      :eof -> IO.puts(:stderr, "gave up")
      _ -> IO.puts(device, "a number, please") && ask(device, question)
    end
  end
end

import ExUnit.CaptureIO
IO.inspect(with_io("x\n42\n31\n", &Quiz.run/0))
IO.inspect(with_io([input: "42\n32\n", capture_prompt: false], &Quiz.run/0))
IO.inspect(capture_io(:stderr, fn -> capture_io("42\n", &Quiz.run/0) end))
{:ok, device} = StringIO.open("4 2\n42\n32\nspare é\nend", capture_prompt: true)
IO.inspect({Quiz.run(device), StringIO.flush(device)})
IO.inspect({IO.getn(device, "", 7), IO.read(device, :line), StringIO.contents(device)})
IO.inspect(device |> IO.stream(2) |> Enum.to_list())
IO.inspect(StringIO.close(device))
