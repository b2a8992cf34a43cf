using DotnetCulture.AspNetCore;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

// As with MVC's own methods, this namespace spares an application a using directive.
namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds the server's half of <c>dotnet-culture/aspnet</c> to MVC or Razor Pages.</summary>
public static class ClientCultureMvcBuilderExtensions
{
    /// <summary>
    /// Tells the page the type of each number and date field, so that it accepts the texts that the server binds.
    /// The layout also needs <c>&lt;culture-scripts /&gt;</c>.
    /// </summary>
    /// <param name="builder">What <c>AddControllersWithViews</c> or <c>AddRazorPages</c> gave.</param>
    /// <returns>The same builder.</returns>
    public static IMvcBuilder AddClientCulture(this IMvcBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.Services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcViewOptions>, Setup>());
        return builder;
    }

    sealed class Setup : IPostConfigureOptions<MvcViewOptions>
    {
        public void PostConfigure(string? name, MvcViewOptions options) =>
            options.ClientModelValidatorProviders.Add(new FieldDescriber());
    }
}
