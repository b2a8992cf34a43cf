using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

/// <summary>What a server makes of the texts that a page sends it.</summary>
static class Binders
{
    static readonly ServiceProvider Services = new ServiceCollection().AddLogging().AddMvcCore().Services.BuildServiceProvider();

    /// <summary>The value that the binder which MVC picks for a type reads from a form's field.</summary>
    [Operation("bind")]
    public static string? Bind(JsonElement question)
    {
        var metadata = Services.GetRequiredService<IModelMetadataProvider>().GetMetadataForType(Values.TypeNamed(question.Text("type")!));
        var binder = Services.GetRequiredService<IModelBinderFactory>().CreateBinder(new() { Metadata = metadata, CacheToken = metadata });
        var form = new FormCollection(new Dictionary<string, StringValues> { ["field"] = question.Text("text") });
        var values = new FormValueProvider(BindingSource.Form, form, Operations.Culture(question));
        var action = new ActionContext { HttpContext = new DefaultHttpContext { RequestServices = Services } };
        var context = DefaultModelBindingContext.CreateBindingContext(action, values, metadata, null, "field");
        binder.BindModelAsync(context).Wait();
        return action.ModelState.ErrorCount == 0 ? Values.Write(context.Result.Model) : null;
    }

    /// <summary>The value that System.Text.Json reads, with the options that ASP.NET Core gives it.</summary>
    [Operation("readJson")]
    public static string? ReadJson(JsonElement question)
    {
        try
        {
            return Values.Write(JsonSerializer.Deserialize(question.Text("json")!, Values.TypeNamed(question.Text("type")!), JsonSerializerOptions.Web));
        }
        catch (JsonException error)
        {
            // The library has no JsonException.
            throw new FormatException(error.Message);
        }
    }
}
