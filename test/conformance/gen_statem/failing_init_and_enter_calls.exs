# What the starter gets when init/1 fails, and what a state enter call may not do.
defmodule Door do
  def callback_mode, do: [:handle_event_function, :state_enter]
  def init(fun), do: fun.()
  def handle_event(:enter, _old, _state, answer), do: answer
end

IO.inspect(:gen_statem.start(Door, fn -> raise "jammed" end, []))
IO.inspect(:gen_statem.start(Door, fn -> exit(:locked) end, []))

for answer <- [{:next_state, :open, nil}, {:keep_state_and_data, :postpone}, {:keep_state_and_data, {:next_event, :cast, 1}}] do
  {:ok, {_pid, ref}} = :gen_statem.start_monitor(Door, fn -> {:ok, :closed, answer} end, [])
  receive do: ({:DOWN, ^ref, _, _, {reason, _stack}} -> IO.inspect(reason))
end
