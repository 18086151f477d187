using System.Reflection;
using System.Reflection.Emit;
using Microsoft.Azure.WebJobs;
using Binder = Microsoft.Azure.WebJobs.Binder;

namespace Spsp.Dev.Hosting.Bindings;

/// <summary>
/// The WebJobs SDK finds functions only as attributed methods. So, like Microsoft's host, this emits a method
/// for each function of the app, which hands its arguments to the <see cref="Dispatcher"/>.
/// </summary>
internal sealed class FunctionProxies : ITypeLocator
{
    private readonly Type _proxies;

    public FunctionProxies(IEnumerable<AppFunction> functions, Dispatcher dispatcher)
    {
        // Blob receipts are filed under the type's name, so another name would run every stored file again.
        var type = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Host"), AssemblyBuilderAccess.Run)
            .DefineDynamicModule("Host")
            .DefineType("Host.Functions", TypeAttributes.Public);
        var dispatch = type.DefineField("Dispatch", typeof(Func<string, object?[], Task<object?>>), FieldAttributes.Public | FieldAttributes.Static);
        foreach (var function in functions)
        {
            DefineProxy(type, dispatch, function);
        }

        _proxies = type.CreateType();
        _proxies.GetField(dispatch.Name)!.SetValue(null, new Func<string, object?[], Task<object?>>(dispatcher.DispatchAsync));
    }

    public IReadOnlyList<Type> GetTypes() => [_proxies];

    private static void DefineProxy(TypeBuilder type, FieldInfo dispatch, AppFunction function)
    {
        ProxyParameter[] parameters = [.. function.Inputs.Select(input => ProxyParameter.For(function, input)), new("_binder", typeof(Binder))];
        var returnsValue = function.Trigger.Type is "orchestrationTrigger" or "activityTrigger";
        var method = type.DefineMethod(
            function.Name,
            MethodAttributes.Public | MethodAttributes.Static,
            returnsValue ? typeof(Task<object>) : typeof(Task),
            [.. parameters.Select(parameter => parameter.Type)]);
        method.SetCustomAttribute(ProxyParameter.AttributeOf<FunctionNameAttribute>([function.Name]));
        if (function.IsHttp)
        {
            method.SetCustomAttribute(ProxyParameter.AttributeOf<NoAutomaticTriggerAttribute>([]));
        }

        foreach (var (index, parameter) in parameters.Index())
        {
            var defined = method.DefineParameter(index + 1, ParameterAttributes.None, parameter.Name);
            if (parameter.Attribute is { } attribute)
            {
                defined.SetCustomAttribute(attribute);
            }
        }

        EmitDispatch(method.GetILGenerator(), dispatch, function.Name, parameters.Length);
    }

    // return Dispatch(name, [argument 0, argument 1, ...]);
    private static void EmitDispatch(ILGenerator body, FieldInfo dispatch, string name, int argumentCount)
    {
        body.Emit(OpCodes.Ldsfld, dispatch);
        body.Emit(OpCodes.Ldstr, name);
        body.Emit(OpCodes.Ldc_I4, argumentCount);
        body.Emit(OpCodes.Newarr, typeof(object));
        for (short index = 0; index < argumentCount; index++)
        {
            body.Emit(OpCodes.Dup);
            body.Emit(OpCodes.Ldc_I4, (int)index);
            body.Emit(OpCodes.Ldarg, index);
            body.Emit(OpCodes.Stelem_Ref);
        }

        body.Emit(OpCodes.Callvirt, dispatch.FieldType.GetMethod(nameof(Action.Invoke))!);
        body.Emit(OpCodes.Ret);
    }
}
