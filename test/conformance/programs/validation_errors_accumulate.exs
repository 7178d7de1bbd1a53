# A form validator that gathers custom exceptions and raises them together.
defmodule FieldError do
  defexception [:field, :value, reason: :invalid]

  @impl true
  def message(%{field: field, value: value, reason: {:range, range}}),
    do: "#{field}: #{inspect(value)} is outside #{inspect(range)}"

  def message(%{field: field, reason: reason}), do: "#{field} is #{reason}"
end

defmodule FormError do
  defexception [:message, errors: []]

  @impl true
  def exception(errors) when is_list(errors) do
    lines = errors |> Enum.with_index(1) |> Enum.map_join("\n", fn {e, i} -> "  #{i}. #{Exception.message(e)}" end)
    %__MODULE__{errors: errors, message: "#{length(errors)} problem(s):\n" <> lines}
  end
end

defmodule Form do
  @rules [name: &__MODULE__.name/1, age: &__MODULE__.age/1, tags: &__MODULE__.tags/1]

  def name(value), do: value |> String.trim() |> String.capitalize()
  def tags(value), do: MapSet.new(value, &String.to_atom/1)

  def age(value) do
    age = String.to_integer(value)
    if age in 0..130, do: age, else: raise(FieldError, field: :age, value: age, reason: {:range, 0..130})
  end

  def parse!(params) do
    results =
      for {field, rule} <- @rules do
        try do
          {field, rule.(Map.fetch!(params, to_string(field)))}
        rescue
          e in FieldError -> e
          KeyError -> %FieldError{field: field, reason: :missing}
          _ in [ArgumentError, FunctionClauseError, Protocol.UndefinedError] -> %FieldError{field: field}
        end
      end

    case Enum.split_with(results, &is_exception/1) do
      {[], fields} -> Map.new(fields)
      {errors, _} -> raise FormError, errors
    end
  end
end

for params <- [
      %{"name" => " ada ", "age" => "36", "tags" => ["b", "a"]},
      %{"name" => nil, "age" => "200"},
      %{"name" => "x", "age" => "old", "tags" => 7}
    ] do
  try do
    Form.parse!(params)
  rescue
    e ->
      IO.puts(Exception.format_banner(:error, e, __STACKTRACE__))
      IO.inspect(e, width: 60)
  else
    form -> IO.inspect(form, label: "valid")
  end
end
