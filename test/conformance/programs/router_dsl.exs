# A router and plug pipeline compiled to function clauses, with nested scopes and variables bound from the path.
defmodule Router do
  defmacro __using__(_opts) do
    quote do
      import unquote(__MODULE__)
      Module.register_attribute(__MODULE__, :plugs, accumulate: true)
      @prefix []
      @before_compile unquote(__MODULE__)
    end
  end

  defmacro plug(name, opts \\ []), do: quote(do: @plugs({unquote(name), unquote(opts)}))

  defmacro scope(path, do: block) do
    quote do
      outer = @prefix
      @prefix outer ++ String.split(unquote(path), "/", trim: true)
      unquote(block)
      @prefix outer
    end
  end

  for verb <- [:get, :post] do
    defmacro unquote(verb)(head, do: body), do: route(unquote(verb), head, body)
  end

  defp route(verb, {:when, _, [path, guard]}, body), do: route(verb, path, guard, body)
  defp route(verb, path, body), do: route(verb, path, true, body)

  defp route(verb, path, guard, body) do
    quote bind_quoted: [verb: verb, path: path, guard: Macro.escape(guard), body: Macro.escape(body, unquote: true)] do
      pattern = Router.pattern(@prefix ++ String.split(path, "/", trim: true))
      defp match(unquote(verb), unquote(pattern), var!(conn)) when unquote(guard), do: Map.put(var!(conn), :body, unquote(body))
    end
  end

  def pattern(segments) do
    List.foldr(segments, [], fn
      "*" <> name, [] -> {String.to_atom(name), [], nil}
      ":" <> name, tail -> [{:|, [], [{String.to_atom(name), [], nil}, tail]}]
      text, tail -> quote(do: [unquote(text) | unquote(tail)])
    end)
  end

  defmacro __before_compile__(%{module: module}) do
    conn = quote(do: conn)
    last = quote(do: match(unquote(conn).verb, String.split(unquote(conn).path, "/", trim: true), unquote(conn)))

    pipeline =
      for {plug, opts} <- Module.get_attribute(module, :plugs), reduce: last do
        rest ->
          call =
            case Atom.to_charlist(plug) do
              ~c"Elixir." ++ _ -> quote(do: unquote(plug).call(unquote(conn), unquote(Macro.escape(plug.init(opts)))))
              _ -> quote(do: unquote(plug)(unquote(conn), unquote(opts)))
            end

          quote generated: true do
            case unquote(call) do
              %{halted: true} = unquote(conn) -> unquote(conn)
              unquote(conn) -> unquote(rest)
            end
          end
      end

    quote do
      def call(unquote(conn)), do: unquote(pipeline)
      defp match(_, _, conn), do: Map.put(conn, :body, 404)
    end
  end
end

defmodule Deny do
  def init(opts), do: %{paths: MapSet.new(opts[:paths])}
  def call(conn, %{paths: paths}), do: if(conn.path in paths, do: Map.put(conn, :halted, true), else: conn)
end

defmodule App do
  use Router
  plug :stamp, by: "app"
  plug Deny, paths: ["/admin"]

  get "/", do: "home for #{conn.by}"

  scope "/api" do
    scope "v1" do
      get "/users/:id" when byte_size(id) < 3, do: {:user, id}
      for kind <- ~w(cats dogs), do: post("/#{kind}", do: {:created, unquote(kind)})
    end

    get "/files/*rest", do: Path.join(rest)
  end

  defp stamp(conn, opts), do: Enum.into(opts, conn)
end

for {verb, path} <- [get: "/", get: "/admin", get: "/api/v1/users/7", get: "/api/v1/users/777", post: "/api/v1/dogs", get: "/api/files/a/b"] do
  IO.inspect(App.call(%{verb: verb, path: path}) |> Map.drop([:verb, :by]))
end
