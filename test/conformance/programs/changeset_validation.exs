# A schema macro and a changeset pipeline in the manner of a database library.
defmodule Schema do
  defmacro schema(do: block) do
    quote do
      Module.register_attribute(__MODULE__, :fields, accumulate: true)

      try do
        import Schema, only: [field: 2, field: 3]
        unquote(block)
      after
        :ok
      end

      defstruct @fields |> Enum.reverse() |> Enum.map(fn {name, _, opts} -> {name, opts[:default]} end)
      def __schema__(:types), do: Map.new(@fields, fn {name, type, _} -> {name, type} end)
    end
  end

  defmacro field(name, type, opts \\ []) do
    quote bind_quoted: binding() do
      @fields {name, type, opts}
    end
  end
end

defmodule Changeset do
  @derive {Inspect, except: [:data]}
  defstruct data: nil, changes: %{}, errors: [], valid?: true

  def cast(%module{} = data, params) do
    for {name, type} <- Enum.sort(module.__schema__(:types)), raw = params[Atom.to_string(name)], reduce: %__MODULE__{data: data} do
      changeset ->
        case convert(type, raw) do
          {:ok, value} -> put_in(changeset.changes[name], value)
          _ -> add_error(changeset, name, "is not a valid %{type}", type: type)
        end
    end
  end

  defp convert(:integer, raw), do: with({n, ""} <- Integer.parse(raw), do: {:ok, n})
  defp convert(:date, raw), do: Date.from_iso8601(raw)
  defp convert(:string, raw), do: {:ok, String.trim(raw)}

  def validate(%{changes: changes} = changeset, name, test, message, meta \\ []) do
    if is_map_key(changes, name) and not test.(changes[name]), do: add_error(changeset, name, message, meta), else: changeset
  end

  defp add_error(changeset, name, message, meta), do: %{changeset | valid?: false, errors: [{name, {message, meta}} | changeset.errors]}

  def finish(%{valid?: true} = c), do: {:ok, struct(c.data, c.changes)}

  def finish(c) do
    {:error, Enum.group_by(c.errors, &elem(&1, 0), fn {_, {message, meta}} ->
       Regex.replace(~r"%{(\w+)}", message, fn _, key -> meta |> Keyword.get(String.to_existing_atom(key), key) |> to_string() end)
     end)}
  end
end

defmodule User do
  import Schema

  schema do
    field :name, :string
    field :email, :string
    field :age, :integer, default: 18
    field :born, :date
  end

  def changeset(params) do
    %__MODULE__{}
    |> Changeset.cast(params)
    |> Changeset.validate(:name, &(String.length(&1) >= 2), "needs %{count} characters", count: 2)
    |> Changeset.validate(:email, &String.match?(&1, ~r/^[\w.+-]+@[\w-]+(\.\w+)+$/), "has the wrong format")
  end
end

for params <- [URI.decode_query("name=+Ada+&email=ada%40example.org&born=1815-12-10"), %{"name" => "A", "email" => "@", "age" => "4x"}] do
  params |> User.changeset() |> IO.inspect() |> Changeset.finish() |> IO.inspect()
end
