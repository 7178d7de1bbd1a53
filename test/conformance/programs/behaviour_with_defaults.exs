# Notifiers that override part of a base.
defmodule Notifier do
  @callback format(String.t()) :: iodata
  @callback channel() :: atom

  defmacro __using__(opts) do
    quote do
      @behaviour Notifier
      @channel unquote(opts[:channel]) || __MODULE__ |> Module.split() |> List.last() |> Macro.underscore() |> String.to_atom()
      def channel, do: @channel
      def format(text), do: [?[, Atom.to_string(channel()), "] " | text]
      defoverridable Notifier
    end
  end
end

defmodule Alerts.TextMessage, do: use(Notifier)

defmodule Alerts.Siren do
  use Notifier, channel: :roof
  @impl Notifier
  def format(text), do: text |> String.upcase() |> super()
end

for m <- [Alerts.TextMessage, Alerts.Siren], do: IO.inspect({IO.iodata_length(m.format("straße")), IO.iodata_to_binary(m.format("straße"))})
