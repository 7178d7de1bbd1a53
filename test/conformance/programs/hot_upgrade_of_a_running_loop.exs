# A module redefined while its process runs: local calls keep the old code, qualified calls take the new.
Code.put_compiler_option(:ignore_module_conflict, true)

version = fn number, step ->
  defmodule Ticker do
    @number number
    @step step
    def loop(n) do
      receive do
        {:tick, from} -> send(from, {@number, n}) && loop(n + @step)
        :upgrade -> __MODULE__.loop(n)
      end
    end

    if number > 1 do
      def extra, do: :new
    end
  end
end

version.(1, 1)
pid = spawn_link(Ticker, :loop, [0])
tick = fn -> send(pid, {:tick, self()}) && receive(do: ({v, n} -> IO.puts("v#{v} says #{n}"))) end
tick.()
IO.inspect(function_exported?(Ticker, :extra, 0))
version.(2, 10)
tick.()
send(pid, :upgrade)
tick.()
tick.()
IO.inspect({function_exported?(Ticker, :extra, 0), apply(Ticker, :extra, [])})
