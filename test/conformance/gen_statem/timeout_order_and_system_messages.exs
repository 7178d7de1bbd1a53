# Timeouts of zero, updates and cancels, repeated entry, a change of callback module, and what :sys sees.
defmodule Script do
  def callback_mode, do: [:handle_event_function, :state_enter]
  def init(actions), do: {:ok, :a, 0, actions}
  def handle_event(:cast, {:return, value}, _state, _data), do: value

  def handle_event(type, content, state, data) do
    send(:main, {type, content, state, data})
    :keep_state_and_data
  end

  def format_status(status), do: Map.put(status, :data, :hidden)
  def code_change(_old, state, data, extra), do: {:ok, state, data + extra}
  def terminate(reason, state, data), do: send(:main, {:terminate, reason, state, data})
end

defmodule Visitor do
  def callback_mode, do: :state_functions
  def b(:cast, :who, _data), do: send(:main, :visitor) && {:keep_state_and_data, :pop_callback_module}
end

Process.register(self(), :main)

heard = fn ->
  Stream.repeatedly(fn -> receive do message -> message after 80 -> nil end end) |> Enum.take_while(& &1) |> inspect() |> IO.puts()
end

{:ok, pid} = :gen_statem.start({:local, :script}, Script, [{:next_event, :internal, :first}, :postpone], [])
heard.()

for value <- [
      {:keep_state_and_data, [{:state_timeout, 0, :s}, {{:timeout, :n}, 0, :n}, {:next_event, :internal, :i}]},
      {:keep_state_and_data, [{:timeout, 0, :event}, {:state_timeout, 0, :s}]},
      {:keep_state_and_data, [{:state_timeout, 0, :s}, {:timeout, 0, :event}]},
      {:keep_state_and_data, [{:timeout, 0, :event}, {:next_event, :internal, :i}]},
      {:keep_state_and_data, [{:state_timeout, 10, :old}, {:state_timeout, :update, :new}]},
      {:keep_state_and_data, [{{:timeout, 1}, :update, :never_started}]},
      {:keep_state_and_data, [{:state_timeout, 10, :s}, {:state_timeout, :cancel}, 10]},
      {:keep_state_and_data, {:state_timeout, System.monotonic_time(:millisecond), :past, abs: true}},
      {:repeat_state, 1, :hibernate},
      {:next_state, :b, 2}
    ] do
  :gen_statem.cast(pid, {:return, value})
  heard.()
end

:gen_statem.cast(pid, {:return, {:keep_state_and_data, {:push_callback_module, Visitor}}})
for _ <- 1..2, do: :gen_statem.cast(pid, :who)
heard.()

IO.inspect(:sys.replace_state(pid, fn {state, data} -> {state, data + 1} end))
:sys.suspend(pid)
:sys.change_code(pid, Script, :old, 10)
:sys.resume(pid)
{:status, _, module, [_, _, _, _, status]} = :sys.get_status(pid)
[{_, state}] = status |> Keyword.get_values(:data) |> List.last()
IO.inspect({module, to_string(status[:header]), state, :sys.get_state(pid)})

:sys.trace(pid, true)
:gen_statem.cast(pid, {:return, :keep_state_and_data})
:gen_statem.stop(pid, :shutdown, 1000)
heard.()
