# A schema DSL that defines a struct, types, validators and a protocol implementation from field declarations.
defmodule Schema do
  @callback validate(struct) :: :ok | {:error, keyword}

  defmacro __using__(_) do
    quote do
      @behaviour unquote(__MODULE__)
      import unquote(__MODULE__), only: [schema: 2]
    end
  end

  defmacro schema(source, do: block) do
    prelude =
      quote do
        Module.register_attribute(__MODULE__, :fields, accumulate: true)

        try do
          import Schema, only: [field: 2, field: 3]
          unquote(block)
        after
          :ok
        end
      end

    postlude =
      quote unquote: false do
        fields = Enum.reverse(@fields)
        @enforce_keys for {name, _, opts} <- fields, opts[:required], do: name
        defstruct Enum.map(fields, fn {name, _, opts} -> {name, opts[:default]} end)
        @type t :: %__MODULE__{unquote_splicing(for {name, _, _} <- fields, do: {name, quote(do: term)})}

        for {name, type, _} <- fields do
          def __schema__(:type, unquote(name)), do: unquote(type)
          def unquote(:"put_#{name}")(%__MODULE__{} = s, value), do: %{s | unquote(name) => value}
        end

        def __schema__(:fields), do: unquote(Enum.map(fields, &elem(&1, 0)))

        @impl true
        def validate(%module{} = struct) do
          errors = for f <- __schema__(:fields), not Schema.valid?(module.__schema__(:type, f), Map.get(struct, f)), do: {f, :invalid}
          if errors == [], do: :ok, else: {:error, errors}
        end
      end

    quote do
      unquote(prelude)
      unquote(postlude)
      def __schema__(:source), do: unquote(source)

      defimpl String.Chars do
        def to_string(s), do: "#{@for.__schema__(:source)}/#{s.id}"
      end
    end
  end

  defmacro field(name, type, opts \\ []) do
    quote do: Schema.__field__(__MODULE__, unquote(name), unquote(type), unquote(opts))
  end

  def __field__(module, name, type, opts) do
    if List.keymember?(Module.get_attribute(module, :fields), name, 0), do: raise(ArgumentError, "field #{inspect(name)} is set twice")
    Module.put_attribute(module, :fields, {name, type, opts})
  end

  def valid?({:list, type}, values), do: is_list(values) and Enum.all?(values, &valid?(type, &1))
  def valid?(type, value), do: apply(Kernel, :"is_#{type}", [value])
end

defmodule User do
  use Schema

  schema "users" do
    field :id, :integer, required: true
    field :name, :binary, default: "anon"
    field :roles, {:list, :atom}, default: []
  end
end

user = struct!(User, id: 7)
IO.inspect({user, "#{user}", User.validate(user)})
IO.inspect(user |> User.put_roles([:a, "b"]) |> User.put_name(1) |> User.validate())
IO.inspect(User.__info__(:functions))

try do
  defmodule Twice do
    use Schema

    schema "twice" do
      field :id, :integer
      field :id, :binary
    end
  end
rescue
  e -> IO.puts(Exception.message(e))
end
