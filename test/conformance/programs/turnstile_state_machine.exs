# A turnstile on :gen_statem with state functions, enter calls and a postponed event.
defmodule Turnstile do
  @behaviour :gen_statem
  def callback_mode, do: [:state_functions, :state_enter]
  def init(price), do: {:ok, :locked, %{price: price, paid: 0, log: []}}

  def locked(:enter, old, d), do: {:keep_state, note(d, {old, :locked})}
  def locked(:cast, {:coin, c}, %{paid: paid, price: price} = d) when paid + c >= price,
    do: {:next_state, :open, %{d | paid: paid + c - price}}
  def locked(:cast, {:coin, c}, d), do: {:keep_state, %{d | paid: d.paid + c}}
  def locked(:cast, :push, _), do: {:keep_state_and_data, :postpone}
  def locked({:call, from}, :report, d), do: {:keep_state_and_data, [{:reply, from, {d.paid, Enum.reverse(d.log)}}]}

  def open(:enter, old, d), do: {:keep_state, note(d, {old, :open})}
  def open(:cast, :push, d), do: {:next_state, :locked, note(d, :passed)}
  def open(_, _, _), do: {:keep_state_and_data, [postpone: true]}

  defp note(d, entry), do: Map.update!(d, :log, &[entry | &1])
end

{:ok, gate} = :gen_statem.start_link(Turnstile, 50, [])
for event <- [:push, {:coin, 20}, {:coin, 40}, {:coin, 100}, {:coin, 5}, :push, :push], do: :gen_statem.cast(gate, event)
IO.inspect(:gen_statem.call(gate, :report))
IO.inspect(elem(:sys.get_state(gate), 0))
IO.inspect(:gen_statem.stop(gate))
