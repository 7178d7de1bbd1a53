# The stack trace of a waiting process has the line of each of its own functions.
defmodule Waiter do
  def outer(parent), do: [inner(parent)]

  def inner(parent) do
    send(parent, :ready)
    Process.sleep(:infinity)
    :woken
  end
end

pid = spawn(Waiter, :outer, [self()])
receive do: (:ready -> Process.sleep(20))
{:current_stacktrace, trace} = Process.info(pid, :current_stacktrace)
IO.inspect(for {Waiter, name, arity, location} <- trace, do: {name, arity, location[:line]})
