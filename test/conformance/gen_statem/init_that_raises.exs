# When init/1 raises, the starter is told the bare reason, and the exit signal carries the stack trace too.
defmodule Faulty do
  def callback_mode, do: :state_functions
  def init(:raise), do: raise("no key")
  def init(:exit), do: exit(:gave_up)
end

Process.flag(:trap_exit, true)

for how <- [:raise, :exit] do
  IO.inspect(:gen_statem.start_link(Faulty, how, []), label: "returned")

  receive do
    {:EXIT, _, {reason, [_ | _]}} -> IO.inspect(reason, label: "signal, with a trace")
    {:EXIT, _, reason} -> IO.inspect(reason, label: "signal")
  end
end
