# Handlers implement a behaviour with defaults; a bus calls them and isolates their failures.
defmodule Handler do
  @callback topics() :: [atom]
  @callback handle(event :: map, state :: term) :: {:ok, term} | :remove

  defmacro __using__(opts) do
    quote bind_quoted: [opts: opts] do
      @behaviour Handler
      @topics Keyword.get(opts, :topics, [:all])
      @doc false
      def topics, do: @topics
      def handle(event, state), do: IO.puts("#{inspect(__MODULE__)} ignores #{event.topic}") && {:ok, state}
      defoverridable Handler
    end
  end
end

defmodule Counter do
  use Handler
  @impl true
  def handle(%{topic: :reset} = event, state), do: super(event, state)
  def handle(%{topic: topic}, state), do: {:ok, Keyword.update(state, topic, 1, &(&1 + 1))}
end

defmodule Fragile do
  use Handler, topics: [:order]
  @impl true
  def handle(%{data: %{total: total}}, seen), do: {:ok, [100 / total | seen]}
end

defmodule Bus do
  def publish(handlers, topic, data \\ %{}) do
    Enum.flat_map(handlers, fn {module, state} = handler ->
      try do
        if Enum.any?(module.topics(), &(&1 in [:all, topic])), do: module.handle(%{topic: topic, data: data}, state)
      rescue
        error ->
          [{m, f, a, _} | _] = Enum.drop_while(__STACKTRACE__, &(elem(&1, 0) != module))
          IO.puts("dropping after #{inspect(error.__struct__)} in #{Exception.format_mfa(m, f, a)}")
          []
      else
        nil -> [handler]
        {:ok, state} -> [{module, state}]
      end
    end)
  end
end

handlers = [{Counter, []}, {Fragile, []}] |> Bus.publish(:order, %{total: 8}) |> Bus.publish(:reset) |> Bus.publish(:login) |> IO.inspect()
IO.inspect(Bus.publish(handlers, :order, %{total: 0}))
IO.inspect(Bus.publish(handlers, :order))
