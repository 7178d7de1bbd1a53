# A code lock on handle_event_function, with internal events and named timeouts.
defmodule CodeLock do
  def callback_mode, do: :handle_event_function
  def init({code, owner}), do: {:ok, {:locked, []}, {code, owner}}

  def handle_event({:call, from}, {:key, k}, {:locked, keys}, data),
    do: {:next_state, {:locked, keys ++ [k]}, data, [{:reply, from, :beep}, {:next_event, :internal, :check}]}

  def handle_event(:internal, :check, {:locked, code}, {code, _} = data), do: {:next_state, :open, data, {:state_timeout, 20, :close}}
  def handle_event(:internal, :check, {:locked, [_, _, _]}, _), do: {:keep_state_and_data, [{{:timeout, :alarm}, 0, :wrong}]}
  def handle_event(:internal, :check, _, _), do: :keep_state_and_data

  def handle_event(type, content, state, {_, owner} = data) do
    send(owner, {type, content, state})
    {:next_state, {:locked, []}, data}
  end
end

{:ok, lock} = :gen_statem.start({:local, :door}, CodeLock, {[4, 1, 4], self()}, [])

for keys <- [[1, 2, 3], [4, 1, 4]] do
  IO.inspect(for k <- keys, do: :gen_statem.call(:door, {:key, k}))
  receive do: (news -> IO.inspect(news))
end

send(lock, :knock)
receive do: (news -> IO.inspect(news))
