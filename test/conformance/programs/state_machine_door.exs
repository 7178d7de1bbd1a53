# A gen_statem that locks itself again.
defmodule Door do
  @behaviour :gen_statem
  def callback_mode, do: [:handle_event_function, :state_enter]
  def init(to), do: {:ok, :locked, {to, []}}
  def handle_event(:enter, _, :open, {to, _}), do: (send(to, :open); {:keep_state_and_data, {:state_timeout, 20, :shut}})
  def handle_event(:enter, _, :locked, {to, _}), do: (send(to, :locked); :keep_state_and_data)
  def handle_event(:state_timeout, :shut, :open, data), do: {:next_state, :locked, data}
  def handle_event(:cast, _, :open, _), do: {:keep_state_and_data, :postpone}
  def handle_event(:cast, 2, :locked, {to, [1 | _]}), do: {:next_state, :open, {to, []}}
  def handle_event(:cast, key, :locked, {to, keys}), do: {:keep_state, {to, [key | keys]}}
end

{:ok, door} = :gen_statem.start_link(Door, self(), [])
Enum.each([9, 1, 2, 1, 2], &:gen_statem.cast(door, &1))
IO.inspect(for _ <- 1..5, do: receive(do: (event -> event)))
