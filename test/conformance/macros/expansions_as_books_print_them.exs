# What Macro.expand gives for Kernel's branching macros.
show = fn ast -> ast |> Macro.to_string() |> IO.puts() end
show.(Macro.expand_once(quote(do: unless(tired, do: dig())), __ENV__))
show.(Macro.expand(quote(do: unless(tired, do: dig(), else: rest())), __ENV__))
show.(Macro.expand(quote(do: lamp && lit), __ENV__))
show.(Macro.expand(quote(do: lamp || candle), __ENV__))
