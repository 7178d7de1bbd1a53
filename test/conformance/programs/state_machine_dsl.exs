# A state machine DSL built on accumulated attributes, @before_compile and unquote fragments.
defmodule Machine do
  defmacro __using__(opts) do
    quote do
      import Machine
      Module.register_attribute(__MODULE__, :transitions, accumulate: true)
      @initial unquote(Keyword.fetch!(opts, :initial))
      @before_compile Machine
      def on_enter(_state, data), do: data
      defoverridable on_enter: 2
    end
  end

  defmacro event(name, opts, block \\ [do: nil]) do
    guard = Macro.escape(Keyword.get(opts, :if, true))
    action = Macro.escape(block[:do])

    quote bind_quoted: [name: name, from: opts[:from], to: opts[:to], guard: guard, action: action] do
      for state <- List.wrap(from), do: @transitions({name, state, to, guard, action})
    end
  end

  defmacro __before_compile__(env) do
    transitions = env.module |> Module.get_attribute(:transitions) |> Enum.reverse()

    clauses =
      for {name, from, to, guard, action} <- transitions do
        quote do
          def fire({unquote(from), var!(data)}, unquote(name)) when unquote(guard) do
            {:ok, {unquote(to), on_enter(unquote(to), unquote(action) || var!(data))}}
          end
        end
      end

    quote do
      def new(data), do: {@initial, data}
      def events, do: unquote(transitions |> Enum.map(&elem(&1, 0)) |> Enum.uniq())
      unquote_splicing(clauses)
      def fire({state, _}, event), do: {:error, "cannot #{event} when #{state}"}
    end
  end
end

defmodule Turnstile do
  use Machine, initial: :locked

  event :coin, from: [:locked, :open], to: :open do
    Map.update!(data, :coins, &(&1 + 1))
  end

  event :push, from: :open, to: :locked
  event :empty, from: :locked, to: :locked, if: data.coins > 1 do
    %{data | coins: 0}
  end

  def on_enter(:open, data), do: Map.put(data, :light, :green)
  def on_enter(state, data), do: super(state, Map.delete(data, :light))
end

IO.inspect(Turnstile.events())

Enum.reduce(~w(push coin empty push empty coin push empty)a, Turnstile.new(%{coins: 0}), fn event, machine ->
  case Turnstile.fire(machine, event) do
    {:ok, next} -> IO.inspect(next, label: event)
    {:error, why} -> IO.puts(why) && machine
  end
end)
