# A macro that wraps function bodies to log their calls, results and failures.
ExUnit.start(autorun: false)

defmodule Traced do
  defmacro __using__(_), do: quote(do: (require Logger; import Traced))

  defmacro deftraced({name, _, args} = head, do: body) do
    quote do
      def unquote(head) do
        call = Exception.format_mfa(__MODULE__, unquote(name), unquote(args))
        depth = Logger.metadata()[:depth] || 0
        Logger.metadata(depth: depth + 1)

        try do
          tap(unquote(body), &Logger.info([call, " = ", inspect(&1)]))
        catch
          kind, reason ->
            Logger.error("#{call}: #{Exception.format_banner(kind, reason)}")
            :erlang.raise(kind, reason, __STACKTRACE__)
        after
          Logger.metadata(depth: depth)
        end
      end
    end
  end
end

defmodule Maths do
  use Traced
  deftraced(fact(n), do: if(n == 0, do: 1, else: n * fact(n - 1)))
  deftraced(mean(list), do: Enum.sum(list) / length(list))
end

options = [format: "$metadata$level $message\n", metadata: [:depth, :module, :function], colors: [enabled: false]]
IO.write(ExUnit.CaptureLog.capture_log(options, fn -> Maths.fact(2) end))
{result, log} = ExUnit.CaptureLog.with_log(options, fn -> try(do: Maths.mean([]), rescue: (e -> e)) end)
IO.inspect(result)
IO.write(log)
Logger.configure(level: :error)
IO.inspect({Logger.level(), Logger.metadata(), ExUnit.CaptureLog.capture_log(fn -> Maths.fact(1) end)})
