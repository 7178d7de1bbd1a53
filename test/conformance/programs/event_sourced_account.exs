# Rebuilds a struct from events.
defmodule Ledger do
  @enforce_keys [:id]
  @derive {Inspect, except: [:history]}
  defstruct [:id, balance: 0, frozen?: false, history: []]

  def replay(id, events), do: List.foldl(events, %__MODULE__{id: id}, &record(step(&2, &1), &1))
  defp step(%{frozen?: true} = l, {kind, _}) when kind in ~w(in out)a, do: l
  defp step(l, {:in, n}), do: update_in(l.balance, &(&1 + n))
  defp step(%{balance: b} = l, {:out, n}) when n <= b, do: %{l | balance: b - n}
  defp step(l, _), do: struct!(l, frozen?: true)
  defp record(l, event), do: Map.update!(l, :history, &[event | &1])
end

ledger = Ledger.replay("a", in: 10, out: 4, out: 9, in: 1)
IO.inspect(ledger)
IO.inspect(Map.from_struct(ledger))
